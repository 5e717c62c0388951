$id: http://devicetree.org/schemas/gpio/gpio-hog.yaml#
title: GPIO hogs
description: >-
  A child of a GPIO controller that sets lines up as soon as the controller is there. No driver can then ask for them.

select:
  required: [gpio-hog]

required: [gpio-hog, gpios]
oneOf: [{ required: [input] }, { required: [output-high] }, { required: [output-low] }]

properties:
  $nodename: { pattern: '-hog(-[0-9]+)?$' }
  gpio-hog:
    type: boolean
  gpios:
    description: The lines, in the cells of the parent controller and without its phandle.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
  input:
    description: Make the lines inputs.
    type: boolean
  output-high:
    description: Make the lines outputs, and assert them.
    type: boolean
  output-low:
    description: Make the lines outputs, and deassert them.
    type: boolean
  line-name:
    description: What to call the lines. Without it they have the name of the node.
    $ref: /schemas/types.yaml#/definitions/string

additionalProperties: false
