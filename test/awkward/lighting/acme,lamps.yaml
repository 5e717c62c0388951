$id: http://devicetree.org/schemas/lighting/acme,lamps.yaml#
title: Acme lamp driver
description: |
  Drives up to four lamps.

    +-----+      +------+
    | SoC |------| lamp |
    +-----+      +------+
properties:
  compatible:
    const: acme,lamps
  reg:
    maxItems: 1
  acme,mode:
    enum: [1, 2]
  acme,boost-microvolt:
    minimum: 4000000
patternProperties:
  "^lamp@[0-3]$":
    type: object
    $ref: lamp-common.yaml#
    unevaluatedProperties: false
    properties:
      reg:
        maximum: 3
      tint:
        minimum: 2
    required: [reg]
if:
  properties:
    acme,mode:
      const: 2
then:
  required: ["acme,boost-microvolt"]
  patternProperties:
    "^lamp@[0-3]$":
      required: [purpose]
required: [compatible, reg]
additionalProperties: false
examples:
  - |
    lamps@30 {
        compatible = "acme,lamps";
        reg = <0x30>;
        lamp@0 {
            reg = <7>;
            tint = <3>;
        };
    };
