$id: http://devicetree.org/schemas/gpio/gpio-nexus-node.yaml#
title: GPIO nexus nodes
description: >-
  A nexus, such as a connector, has no lines of its own. It passes each reference on to a real controller.
select: true

properties:
  '#gpio-cells': true
  gpio-map:
    description: Each entry is a specifier of this node, then the controller and the specifier that it stands for.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
  gpio-map-mask:
    description: The bits of a specifier that gpio-map compares.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  gpio-map-pass-thru:
    description: The bits that are copied from the consumer's specifier into the result.
    $ref: /schemas/types.yaml#/definitions/uint32-array

dependencies:
  gpio-map: ['#gpio-cells']
  gpio-map-mask: [gpio-map]
  gpio-map-pass-thru: [gpio-map]
