$id: http://devicetree.org/schemas/clock/clock.yaml#
title: Clock providers and consumers
description: >-
  A provider has #clock-cells. A consumer lists its inputs in clocks, each as a phandle and that many cells, and may
  ask for parents and rates.
select: true

properties:
  clocks:
    anyOf:
      - $ref: /schemas/types.yaml#/definitions/phandle-array
      - type: object
  clock-names:
    $ref: /schemas/types.yaml#/definitions/string-array
  clock-ranges:
    description: The children of this bus may use its named clocks as their own.
    type: boolean
  clock-frequency:
    anyOf:
      - $ref: /schemas/types.yaml#/definitions/uint32
      - $ref: /schemas/types.yaml#/definitions/uint64
  bus-frequency:
    description: The frequency of the bus in Hz.
    $ref: /schemas/types.yaml#/definitions/uint32
  '#clock-cells': true
  clock-output-names: true
  clock-indices:
    $ref: /schemas/types.yaml#/definitions/uint32-array
  protected-clocks:
    description: The clocks of this provider that belong to firmware, and that the operating system must not touch.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  assigned-clocks:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  assigned-clock-parents:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  assigned-clock-rates:
    $ref: /schemas/types.yaml#/definitions/uint32-array
  assigned-clock-rates-u64:
    $ref: /schemas/types.yaml#/definitions/uint64-array
  assigned-clock-sscs:
    description: The spread spectrum for each entry of assigned-clocks.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    items:
      items:
        - description: The frequency of the modulation in Hz
        - description: Its depth, in hundredths of a percent
        - { description: 'Its kind: none, centre, up or down', minimum: 0, maximum: 3 }

dependencies:
  clock-names: [clocks]
  clock-ranges: [clocks]
  clock-output-names: ['#clock-cells']
  protected-clocks: ['#clock-cells']
  clock-indices: [clock-output-names]
  assigned-clock-parents: [assigned-clocks]
  assigned-clock-rates: [assigned-clocks]
  assigned-clock-rates-u64: [assigned-clocks]
  assigned-clock-sscs: [assigned-clocks]
  assigned-clocks:
    anyOf: [{ required: [clocks] }, { required: ['#clock-cells'] }]
