$id: http://devicetree.org/schemas/pci/pci-device.yaml#
title: PCI devices
description: >-
  A device on PCI is found by probing. It only needs a node where the board has something more to say of it.

required: [reg]

properties:
  compatible:
    description: Names the device by its vendor and device IDs, or by its class.
    contains: { pattern: '^(pci[0-9a-f]{2,4},[0-9a-f]{1,4}|pciclass,[01][0-9a-f]{3}([0-9a-f]{2})?)$' }
  reg:
    description: The first entry is the device's place in configuration space.
    additionalItems: true
    items:
      - items:
          - { description: 'The bus from bit 16, the device from bit 11 and the function from bit 8', maximum: 0xffff00, multipleOf: 0x100 }
          - { const: 0 }
          - { const: 0 }
          - { const: 0 }
          - { const: 0 }
  assigned-addresses:
    description: The addresses that firmware has given to the device's base address registers.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  interrupts:
    description: The interrupt pin, from 1 for INTA to 4 for INTD.
    items: [{ items: [{ enum: [1, 2, 3, 4] }] }]
  interrupts-extended: true
  vendor-id:
    description: The PCI vendor ID.
    $ref: /schemas/types.yaml#/definitions/uint32
  device-id:
    description: The PCI device ID.
    $ref: /schemas/types.yaml#/definitions/uint32
  wake-gpios:
    description: The line that the device's WAKE# arrives on.
    maxItems: 1
  t-power-on-us:
    description: How long the port needs to power up when it leaves the state L1.2.
    maximum: 3100
