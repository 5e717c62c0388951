$id: http://devicetree.org/schemas/system-idle-states.yaml#
title: Sleep states of the whole system
description: >-
  Lists the states that the system can be suspended to, so that a device can say from which of them it wakes it.

properties:
  $nodename: { const: system-idle-states }

patternProperties:
  '^system-[a-z0-9-]+$':
    description: One state.
    type: object
    required: [compatible, idle-state-name]
    properties:
      compatible: { const: system-idle-state }
      idle-state-name:
        description: How deep the sleep is.
        $ref: /schemas/types.yaml#/definitions/string
        enum: [standby, mem-mcu-active, mem, mem-deep, off-wake, 'off']
    additionalProperties: false

additionalProperties: false
