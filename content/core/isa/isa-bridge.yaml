$id: http://devicetree.org/schemas/isa/isa-bridge.yaml#
title: ISA bridges
description: A bridge from PCI, or from another bus, to ISA.

select:
  anyOf: [{ required: [compatible] }, { required: [device_type] }]
  properties:
    compatible: { contains: { enum: [isa, 'pciclass,0601'] } }
    device_type: { const: isa }

$ref: isa-bus.yaml#
required: [ranges]

properties:
  compatible: { enum: [isa, 'pciclass,0601'] }

unevaluatedProperties: false
