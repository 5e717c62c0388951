$id: http://devicetree.org/schemas/video/acme,bridge.yaml#
title: Acme video bridge
$ref: /schemas/video/not-here.yaml#
properties:
  compatible:
    const: acme,bridge
  backlight:
    $ref: /schemas/lighting/acme,lamps.yaml#
  ports:
    $ref: /schemas/graph.yaml#/properties/ports
    properties:
      port@0:
        $ref: /schemas/graph.yaml#/properties/port
        description: From the display controller.
      port@1:
        $ref: /schemas/graph.yaml#/properties/port
        description: To the panel.
    required: [port@0]
unevaluatedProperties: false
