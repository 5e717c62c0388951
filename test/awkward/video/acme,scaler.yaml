title: Acme scaler
description: Scales video: up or down
properties:
	compatible:
		const: acme,scaler
	acme,ratio:
		Usage: required
		Value type: <u32>
