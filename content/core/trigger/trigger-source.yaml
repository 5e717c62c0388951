$id: http://devicetree.org/schemas/trigger/trigger-source.yaml#
title: Triggers
description: >-
  An event of one device, such as a USB port or a timer, can set off another, such as an LED or a converter.
select: true

properties:
  trigger-sources:
    description: The sources of the events that set this device off.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  '#trigger-source-cells': true
