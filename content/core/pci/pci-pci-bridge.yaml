$id: http://devicetree.org/schemas/pci/pci-pci-bridge.yaml#
title: Bridges between PCI buses
description: A root port, or a port of a switch. It is a device on one bus, and has another below it.

allOf: [{ $ref: pci-device.yaml# }, { $ref: pci-bus-common.yaml# }]

properties:
  compatible: { contains: { const: 'pciclass,0604' } }
  port:
    description: The link to a connector.
    $ref: '/schemas/graph.yaml#/properties/port'
