$id: http://devicetree.org/schemas/iommu/iommu-provider.yaml#
title: IOMMUs
description: What a node needs to translate the accesses of other devices.
select: true

properties:
  '#iommu-cells': true
