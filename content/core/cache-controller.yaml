$id: http://devicetree.org/schemas/cache-controller.yaml#
title: What all caches have in common
description: >-
  The geometry of a cache. A CPU's node states its first level, and each further level has a node of its own.

properties:
  cache-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 2
    maximum: 32
  cache-unified:
    type: boolean
  next-level-cache:
    $ref: /schemas/types.yaml#/definitions/phandle

patternProperties:
  '^(i-|d-|)cache-size$':
    description: The capacity in bytes, of the instruction cache (i-), the data cache (d-) or a unified one.
    $ref: /schemas/types.yaml#/definitions/uint32
  '^(i-|d-|)cache-line-size$':
    description: The length of a line in bytes, where that is not the size of a block.
    $ref: /schemas/types.yaml#/definitions/uint32
  '^(i-|d-|)cache-block-size$':
    description: How many bytes one cache maintenance instruction works on.
    $ref: /schemas/types.yaml#/definitions/uint32
  '^(i-|d-|)cache-sets$':
    description: The number of sets. A fully associative cache has one.
    $ref: /schemas/types.yaml#/definitions/uint32

dependencies:
  cache-level: [compatible]
  cache-size: [cache-unified]
  cache-line-size: [cache-unified]
  cache-block-size: [cache-unified]
  cache-sets: [cache-unified]
  cache-unified:
    patternProperties:
      '^[id]-cache-': false

if:
  not:
    required: [device_type]
    properties:
      device_type: { const: cpu }

then:
  required: [cache-level]
