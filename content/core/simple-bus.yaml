$id: http://devicetree.org/schemas/simple-bus.yaml#
title: Simple buses
description: >-
  A memory-mapped bus that needs no driver. The operating system probes its children as if they stood beside it.

required: [compatible, ranges, '#address-cells', '#size-cells']

properties:
  $nodename: { pattern: '^([a-z][a-z0-9\-]+-bus|bus|localbus|soc|axi|ahb|apb)(@.+)?$' }
  compatible: { contains: { const: simple-bus } }
  '#address-cells': { enum: [1, 2] }
  '#size-cells': { enum: [1, 2] }
  ranges: true
  dma-ranges: true
  nonposted-mmio:
    description: Writes to the devices on this bus are not posted.
    type: boolean

patternProperties:
  '@([0-9a-f],)?(0|[1-9a-f][0-9a-f]*)$':
    description: A device or a bus that has an address.
    type: object
    anyOf: [{ required: [reg] }, { required: [ranges] }]
    properties:
      reg: { minItems: 1, maxItems: 1024, items: { minItems: 2, maxItems: 4 } }
      ranges: { oneOf: [{ minItems: 1, maxItems: 1024, items: { minItems: 3, maxItems: 7 } }, { type: boolean }] }

additionalProperties:
  description: >-
    A child without an address can only be a further bus that changes no address. A device without registers belongs
    outside the bus.
  if: { type: object }
  then:
    required: [ranges]
    properties:
      ranges:
        type: boolean
