$id: http://devicetree.org/schemas/gpio/gpio.yaml#
title: GPIO controllers
description: What a node needs to offer GPIO lines to others.
select: true

properties:
  gpio-controller:
    type: boolean
  '#gpio-cells': true
  ngpios:
    $ref: /schemas/types.yaml#/definitions/uint32
  gpio-line-names:
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
  gpio-reserved-ranges:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    items: { minItems: 2, maxItems: 2 }
  gpio-ranges:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items:
      items:
        - description: The pin controller
        - description: The first GPIO line
        - description: The first pin
        - description: How many there are

dependencies:
  gpio-controller: ['#gpio-cells']
  ngpios: [gpio-controller, '#gpio-cells']
  gpio-line-names: [gpio-controller, '#gpio-cells']
  gpio-reserved-ranges: [gpio-controller, '#gpio-cells']
  gpio-ranges: [gpio-controller, '#gpio-cells']
