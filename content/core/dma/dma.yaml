$id: http://devicetree.org/schemas/dma/dma.yaml#
title: DMA clients
description: A device that uses a DMA controller lists its channels.
select: true

properties:
  dmas:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  dma-names: { anyOf: [{ uniqueItems: true }, { items: { enum: [rx, tx] } }] }

dependencies:
  dma-names: [dmas]
