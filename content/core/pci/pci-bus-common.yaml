$id: http://devicetree.org/schemas/pci/pci-bus-common.yaml#
title: What all PCI buses have in common
description: >-
  For a host bridge and for a bridge between two PCI buses. An address has three cells, of which the first holds the
  kind of space, and a size has two.

required: [device_type, ranges, '#address-cells', '#size-cells']

properties:
  $nodename: { pattern: '^pcie?@' }
  device_type: { const: pci }
  '#address-cells': { const: 3 }
  '#size-cells': { const: 2 }
  ranges:
    description: The windows from the parent's addresses to the bus's I/O and memory spaces.
    oneOf:
      - { type: boolean }
      - minItems: 1
        maxItems: 32
        items:
          minItems: 5
          maxItems: 8
          additionalItems: true
          items:
            - enum:
                - 0x01000000 # I/O
                - 0x02000000 # 32-bit memory
                - 0x03000000 # 64-bit memory
                - 0x42000000 # prefetchable 32-bit memory
                - 0x43000000 # prefetchable 64-bit memory
                - 0x81000000 # fixed I/O
                - 0x82000000 # fixed 32-bit memory
                - 0x83000000 # fixed 64-bit memory
                - 0xc2000000 # fixed prefetchable 32-bit memory
                - 0xc3000000 # fixed prefetchable 64-bit memory
  dma-ranges:
    description: The windows through which devices on the bus reach the parent's memory.
    oneOf:
      - { type: boolean }
      - minItems: 1
        maxItems: 32
        items:
          minItems: 5
          maxItems: 8
          additionalItems: true
          items:
            - enum:
                - 0x02000000 # 32-bit memory
                - 0x03000000 # 64-bit memory
                - 0x42000000 # prefetchable 32-bit memory
                - 0x43000000 # prefetchable 64-bit memory
  bus-range:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 2
    maxItems: 2
    items: { maximum: 255 }
  '#interrupt-cells': { const: 1 }
  interrupt-map: true
  interrupt-map-mask:
    items:
      - { minimum: 0, maximum: 0xff00 }
      - { const: 0 }
      - { const: 0 }
      - { minimum: 0, maximum: 7 }
  num-lanes:
    description: How many lanes the link has.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4, 8, 16, 32]
  max-link-speed:
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 3, 4]
  n-fts:
    description: For each speed, how many fast training sequences the port needs to leave the state L0s.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 5
  eq-presets-8gts:
    description: The equaliser's preset of each lane at 8 GT/s.
    $ref: /schemas/types.yaml#/definitions/uint16-array
    minItems: 1
    maxItems: 16
  eq-presets-16gts:
    description: The equaliser's preset of each lane at 16 GT/s.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 16
  eq-presets-32gts:
    description: The equaliser's preset of each lane at 32 GT/s.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 16
  eq-presets-64gts:
    description: The equaliser's preset of each lane at 64 GT/s.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 16
  reset-gpios:
    description: The line that drives PERST#.
    maxItems: 1
  wake-gpios:
    description: The line that WAKE# arrives on.
    maxItems: 1
  supports-clkreq:
    description: CLKREQ# is wired, so the reference clock may stop while the link sleeps.
    type: boolean
  external-facing:
    description: A user can plug devices in here, so they are not to be trusted.
    type: boolean
  aspm-no-l0s:
    description: The link must not enter the state L0s.
    type: boolean
  aspm-no-l1:
    description: The link must not enter the state L1.
    type: boolean
  aspm-no-l1ss:
    description: The link must not enter the substates of L1.
    type: boolean
  aspm-l0s-entry-delay-ns:
    description: How long the link is idle before it enters L0s.
  aspm-l1-entry-delay-ns:
    description: How long the link is idle before it enters L1.
  slot-power-limit-milliwatt:
    description: The most power that a card in the slot may draw.
    maxItems: 1
  vpcie12v-supply:
    description: The slot's rail of 12 V.
  vpcie3v3-supply:
    description: The slot's main rail of 3.3 V.
  vpcie3v3aux-supply:
    description: The slot's auxiliary rail of 3.3 V.
  vpcie1v8-supply:
    description: The slot's rail of 1.8 V.

patternProperties:
  '@1?[0-9a-f](,[0-7])?$':
    description: A device on the bus. Its unit address is its number, and then its function.
    type: object
    $ref: pci-device.yaml#
