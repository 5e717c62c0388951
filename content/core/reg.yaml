$id: http://devicetree.org/schemas/reg.yaml#
title: Addresses
description: >-
  A bus says how many cells an address and a size take, and each of its children gives its own in reg. The property
  ranges leads from the bus's addresses to those of its parent.
select: true

properties:
  reg:
    $ref: /schemas/types.yaml#/definitions/address
  '#address-cells': { maximum: 3 }
  '#size-cells': { maximum: 2 }
  ranges:
    oneOf:
      - type: boolean
      - $ref: /schemas/types.yaml#/definitions/uint32-matrix
  dma-ranges:
    oneOf:
      - type: boolean
      - $ref: /schemas/types.yaml#/definitions/uint32-matrix
  reg-io-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 15
  reg-shift:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2]
  big-endian:
    type: boolean
  little-endian:
    type: boolean
  native-endian:
    type: boolean
  nonposted-mmio:
    description: Writes to the registers are not posted.
    type: boolean

dependencies:
  '#size-cells': ['#address-cells']
  big-endian: [reg]
  little-endian: [reg]
  native-endian: [reg]

allOf:
  - if:
      required: ['#address-cells', '#size-cells']
      properties: { '#address-cells': { const: 1 }, '#size-cells': { const: 1 } }
    then:
      patternProperties:
        '@': { properties: { reg: { items: { minItems: 2, maxItems: 2 } } } }
  - if:
      required: ['#address-cells', '#size-cells']
      properties: { '#address-cells': { const: 2 }, '#size-cells': { const: 1 } }
    then:
      patternProperties:
        '@': { properties: { reg: { items: { minItems: 3, maxItems: 3 } } } }
  - if:
      required: ['#address-cells', '#size-cells']
      properties: { '#address-cells': { const: 2 }, '#size-cells': { const: 2 } }
    then:
      patternProperties:
        '@': { properties: { reg: { items: { minItems: 4, maxItems: 4 } } } }
