$id: http://devicetree.org/schemas/gpio/gpio-consumer.yaml#
title: GPIO consumers
description: >-
  A device names each of its lines in a property that ends in -gpios. An entry is the controller's phandle and as many
  cells as that one's #gpio-cells says, commonly a line and its flags.

select:
  properties:
    gpio-hog: false

properties:
  gpios:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  gpio:
    description: The older spelling of gpios.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/phandle-array
      - type: object

patternProperties:
  '(?<!,nr)-gpios?$':
    description: The lines for the purpose that the start of the name gives.
    $ref: /schemas/types.yaml#/definitions/phandle-array
