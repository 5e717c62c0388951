$id: http://devicetree.org/schemas/cpu.yaml#
title: What all CPUs have in common
description: One hardware thread, as a child of /cpus. Each architecture's binding adds to this.

$ref: cache-controller.yaml#
anyOf: [{ required: [device_type] }, { required: [reg] }, { required: [compatible] }]

properties:
  device_type: { const: cpu }
  compatible: true
  reg:
    description: The number by which the hardware knows this CPU.
  status:
    description: Whether the CPU runs, waits to be started by its enable-method, or is broken.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [okay, disabled, fail]
  enable-method:
    description: How a waiting CPU is started, such as "psci" or "spin-table".
    $ref: /schemas/types.yaml#/definitions/string-array
  cpu-release-addr:
    description: The address that a CPU in a spin table watches for where to jump.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/uint64
      - { $ref: /schemas/types.yaml#/definitions/uint32, deprecated: true }
  clocks: true
  clock-names: true
  clock-frequency: true
  timebase-frequency:
    description: The rate of the CPU's time base in Hz.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/uint32
      - $ref: /schemas/types.yaml#/definitions/uint64
    minimum: 1
  cpu-supply: true
  operating-points-v2: true
  '#cooling-cells': { const: 2 }
  numa-node-id:
    description: The NUMA node that the CPU belongs to.
  mmu-type:
    description: The kind of memory management unit.
    $ref: /schemas/types.yaml#/definitions/string
  tlb-split:
    description: Instructions and data each have a TLB of their own.
    type: boolean
  cache-op-block-size:
    description: How many bytes a cache instruction works on, where that is not the cache's block.
    $ref: /schemas/types.yaml#/definitions/uint32
  reservation-granule-size:
    description: How many bytes one reservation for an atomic access covers.
    $ref: /schemas/types.yaml#/definitions/uint32
  l2-cache:
    description: The second level of cache.
    oneOf:
      - type: object
      - { $ref: /schemas/types.yaml#/definitions/phandle, deprecated: true }

patternProperties:
  '^(i-|d-|)tlb-(size|sets)$':
    description: How many entries or sets a TLB has.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

dependencies:
  cpu-release-addr: [enable-method]
  i-tlb-size: [tlb-split]
  i-tlb-sets: [tlb-split]
  d-tlb-size: [tlb-split]
  d-tlb-sets: [tlb-split]
