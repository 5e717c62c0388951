$id: http://devicetree.org/schemas/lighting/lamp-common.yaml#
title: What every lamp has
properties:
  tint:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The colour of the glass.
    maximum: 9
  purpose:
    enum: [status, torch, panel]
  warm-up-ms:
    default: 40
    multipleOf: 10
  keep-lit:
    type: boolean
  blink-pattern:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    items:
      items:
        - description: Brightness.
        - description: Time.
          maximum: 1000
  flash-max-microamp: true
  flash-timeout-us: true
dependencies:
  flash-max-microamp: [flash-timeout-us]
not:
  required: [keep-lit, blink-pattern]
additionalProperties: true
