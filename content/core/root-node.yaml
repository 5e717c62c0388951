$id: http://devicetree.org/schemas/root-node.yaml#
title: The root node
description: The node / names the board, and says how addresses on the CPU's own bus are written.

required: [compatible, model, '#address-cells', '#size-cells']

properties:
  $nodename: { const: / }
  model:
    $ref: /schemas/types.yaml#/definitions/string-array
  chassis-type:
    description: The kind of product that the board is in.
    enum: [all-in-one, convertible, desktop, embedded, handheld, handset, laptop, server, spectacles, tablet, television, watch]
  '#address-cells': { enum: [1, 2] }
  '#size-cells': { enum: [1, 2] }
  interrupt-parent: true
  dma-coherent: true
  memory: false

patternProperties:
  '@(0|[1-9a-f][0-9a-f]*)$':
    description: A device or a bus that has an address.
    type: object
    anyOf: [{ required: [reg] }, { required: [ranges] }]
    properties:
      reg: { minItems: 1, maxItems: 1024, items: { minItems: 2, maxItems: 4 } }
      ranges: { oneOf: [{ minItems: 1, maxItems: 1024, items: { minItems: 3, maxItems: 7 } }, { type: boolean }] }
