$id: http://devicetree.org/schemas/pinctrl/pinctrl-consumer.yaml#
title: Pin states
description: >-
  A device lists the configurations that its pins need, in one or more named states. Linux selects "default" before it
  probes the device.
select: true

properties:
  pinctrl-names:
    $ref: /schemas/types.yaml#/definitions/string-array
  pinctrl-0: true

patternProperties:
  '^pinctrl-[0-9]+$':
    description: The pin configurations that make up one pin state.
    $ref: /schemas/types.yaml#/definitions/phandle-array

dependencies:
  pinctrl-names: [pinctrl-0]
