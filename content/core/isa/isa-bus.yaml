$id: http://devicetree.org/schemas/isa/isa-bus.yaml#
title: The ISA bus
description: An address on ISA has two cells. The first tells memory from I/O ports, and the second is the offset.

required: ['#address-cells', '#size-cells']

properties:
  $nodename: { pattern: '^isa@' }
  device_type: { const: isa }
  '#address-cells': { const: 2 }
  '#size-cells': { const: 1 }
  ranges: true

patternProperties:
  '@(m|i?)[0-9a-f]{1,8}$':
    description: A device on the bus.
    type: object
    required: [reg]
    properties:
      reg:
        items:
          items:
            - { description: 0 for memory and 1 for I/O ports, enum: [0, 1] }
            - description: The offset
            - description: The length
