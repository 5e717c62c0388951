$id: http://devicetree.org/schemas/options.yaml#
title: The /options node
description: Holds the settings of firmware, with one child for each program.

properties:
  $nodename: { const: options }
  '#address-cells': true
  '#size-cells': true

additionalProperties:
  description: The settings of one program.
  type: object
