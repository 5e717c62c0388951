$id: http://devicetree.org/schemas/interrupt-controller.yaml#
title: Interrupt controllers
description: >-
  A node that receives interrupts is a controller, or a nexus that maps them to other controllers. Either says in
  #interrupt-cells how one interrupt is written.

properties:
  $nodename: { pattern: '^interrupt-controller(@[0-9a-f,]+)*$' }
  interrupt-controller:
    type: boolean
  '#interrupt-cells': true
  '#address-cells': true
  interrupt-map:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
  interrupt-map-mask:
    $ref: /schemas/types.yaml#/definitions/uint32-array
  wakeup-parent:
    $ref: /schemas/types.yaml#/definitions/phandle

dependencies:
  interrupt-controller: ['#interrupt-cells']
  interrupt-map: ['#interrupt-cells']
  interrupt-map-mask: [interrupt-map]
  '#interrupt-cells':
    anyOf: [{ required: [interrupt-controller] }, { required: [interrupt-map] }]
