$id: http://devicetree.org/schemas/iommu/iommu.yaml#
title: Devices behind an IOMMU
description: >-
  A device whose accesses to memory are translated names the IOMMU, and the IDs under which that one sees it.
select: true

properties:
  iommus:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  pasid-num-bits:
    description: How many bits the device has for the ID of an address space.
    default: 0
  dma-can-stall:
    description: The device can wait without limit while a fault in one of its accesses is handled.
    type: boolean
