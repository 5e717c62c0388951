$id: http://devicetree.org/schemas/msi-consumer.yaml#
title: Devices with message-signalled interrupts
description: A device that interrupts by a write to memory names the controllers that it may write to.
select: true

properties:
  msi-parent:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items: { minItems: 1, maxItems: 2 }
