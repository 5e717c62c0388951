$id: http://devicetree.org/schemas/pci/pci-iommu.yaml#
title: PCI devices behind an IOMMU
description: A host bridge says which IOMMU sees each of its devices, and under which ID.
select: true

properties:
  iommu-map:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
  iommu-map-mask:
    description: The bits of a requester ID that iommu-map looks at.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffff
