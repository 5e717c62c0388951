$id: http://devicetree.org/schemas/pci/pci-bus.yaml#
title: PCI hosts, under their older name
description: Older bindings refer to this schema. It is a host bridge that may also have reg.

$ref: pci-host-bridge.yaml#

properties:
  reg: true
