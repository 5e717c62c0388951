$id: http://devicetree.org/schemas/reserved-memory/shared-dma-pool.yaml#
title: Pools of memory for DMA
description: A reserved region from which the buffers of one or more devices are taken.

$ref: reserved-memory.yaml#

properties:
  compatible:
    oneOf:
      - { const: shared-dma-pool, description: A pool for the buffers of its devices. }
      - { const: restricted-dma-pool, description: 'The only memory that its devices can reach, so all their transfers pass through it.' }
  linux,cma-default:
    description: Linux's contiguous allocator takes this pool for devices that name none.
    type: boolean
  linux,dma-default:
    description: Linux's coherent allocator takes this pool for devices that name none.
    type: boolean

if:
  properties:
    compatible: { contains: { const: restricted-dma-pool } }

then:
  properties: { no-map: false, reusable: false }

unevaluatedProperties: false
