$id: http://devicetree.org/schemas/pci/pci-host-bridge.yaml#
title: PCI host bridges
description: The bridge from the CPU's bus to the top of a PCI hierarchy.

allOf: [{ $ref: pci-bus-common.yaml# }, { $ref: pci-iommu.yaml# }]

properties:
  linux,pci-domain:
    description: A fixed number for this hierarchy. Give one to every host bridge or to none.
    $ref: /schemas/types.yaml#/definitions/uint32
  vendor-id:
    description: The PCI vendor ID that the bridge is to show.
    $ref: /schemas/types.yaml#/definitions/uint32
  device-id:
    description: The PCI device ID that the bridge is to show.
    $ref: /schemas/types.yaml#/definitions/uint32
  msi-map:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    items:
      items:
        - description: The first requester ID
        - description: The MSI controller
        - description: The first ID on that controller
        - description: How many IDs there are
  msi-map-mask:
    description: The bits of a requester ID that msi-map looks at.
    $ref: /schemas/types.yaml#/definitions/uint32

dependencies:
  msi-map-mask: [msi-map]
