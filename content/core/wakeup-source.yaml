$id: http://devicetree.org/schemas/wakeup-source.yaml#
title: Devices that wake the system
description: A device says here that it can end a suspend.
select: true

properties:
  wakeup-source:
    description: >-
      Without a value, the device can wake the system. With one, it lists the system's sleep states from which it can.
    oneOf:
      - type: boolean
      - { $ref: /schemas/types.yaml#/definitions/phandle-array, items: { maxItems: 1 } }
