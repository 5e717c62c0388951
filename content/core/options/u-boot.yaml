$id: http://devicetree.org/schemas/options/u-boot.yaml#
title: Settings of U-Boot
description: The node /options/u-boot sets what U-Boot would otherwise take from its environment or its build.

required: [compatible]

properties:
  $nodename: { const: u-boot }
  compatible: { const: 'u-boot,config' }
  bootcmd:
    description: The command that boots the system.
    $ref: /schemas/types.yaml#/definitions/string
  bootdelay-sec:
    description: How long a key can still stop the boot.
  bootsecure:
    description: Above 0, the boot command runs without the command line's parser.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 2
    default: 0
  silent-console:
    description: Above 0, U-Boot prints nothing on its console.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 2
    default: 0
  bootscr-address:
    description: The address of the boot script.
    $ref: /schemas/types.yaml#/definitions/uint64
    default: 0
  bootscr-ram-offset:
    description: The place of the boot script, counted from the start of memory.
    $ref: /schemas/types.yaml#/definitions/uint64
    default: 0
  boot-led:
    description: The LED that shows how the boot is going.
    $ref: /schemas/types.yaml#/definitions/phandle
  boot-led-period-ms:
    description: The period at which that LED blinks.
    default: 250
  activity-led:
    description: The LED that shows a transfer or a write.
    $ref: /schemas/types.yaml#/definitions/phandle
  activity-led-period-ms:
    description: The period at which that LED blinks.
    default: 250

dependencies:
  bootscr-address:
    properties:
      bootscr-ram-offset: false

additionalProperties: false
