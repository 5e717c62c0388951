$id: http://devicetree.org/schemas/bus/qemu,platform.yaml#
title: QEMU's platform bus
description: The bus on which QEMU puts the devices that are added to a virtual machine from its command line.

select:
  required: [compatible]
  properties:
    compatible: { contains: { const: 'qemu,platform' } }

required: [compatible, ranges, '#address-cells', '#size-cells']

properties:
  compatible: { items: [{ const: 'qemu,platform' }, { const: simple-bus }] }
  '#address-cells': { enum: [1, 2] }
  '#size-cells': { enum: [1, 2] }
  ranges: true
  dma-ranges: true
  interrupt-parent: true
  nonposted-mmio:
    description: Writes to the devices on this bus are not posted.
    type: boolean

patternProperties:
  '@(0|[1-9a-f][0-9a-f]*)$':
    description: A device on the bus.
    type: object

additionalProperties: false
