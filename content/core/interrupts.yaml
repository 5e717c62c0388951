$id: http://devicetree.org/schemas/interrupts.yaml#
title: Devices with interrupts
description: >-
  A device lists its interrupts in one of two ways. Those in interrupts all go to its interrupt parent, which it may
  inherit from a node above. Each entry of interrupts-extended names its own controller.
select: true

properties:
  interrupts:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
  interrupt-parent:
    $ref: /schemas/types.yaml#/definitions/phandle
  interrupts-extended:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  interrupt-names:
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  interrupt-names:
    oneOf: [{ required: [interrupts] }, { required: [interrupts-extended] }]
