$id: http://devicetree.org/schemas/reserved-memory/reserved-memory.yaml#
title: Reserved regions of memory
description: >-
  Each child of /reserved-memory keeps some memory out of general use. It has a fixed place in reg, or only a size,
  and then the operating system finds the place.

properties:
  reg:
    description: The physical address and the size of a region that has a fixed place.
  size:
    description: >-
      How many bytes to set aside, in as many cells as the parent's #size-cells says.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/uint32
      - $ref: /schemas/types.yaml#/definitions/uint64
  alignment:
    description: The number of bytes that the region's address is a multiple of.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/uint32
      - $ref: /schemas/types.yaml#/definitions/uint64
  alloc-ranges:
    description: The addresses and sizes of the areas in which the region may be put.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  iommu-addresses:
    description: Each entry is a device, and the address and size that the region has behind that device's IOMMU.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  no-map:
    type: boolean
  reusable:
    description: The operating system may borrow the memory while its owner does not need it.
    type: boolean

oneOf:
  - oneOf: [{ required: [reg] }, { required: [size] }]
  - oneOf: [{ required: [iommu-addresses] }, { required: [reg, iommu-addresses] }]

dependencies:
  no-map: { not: { required: [reusable] } }
  reusable: { not: { required: [no-map] } }
