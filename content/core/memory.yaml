$id: http://devicetree.org/schemas/memory.yaml#
title: Memory nodes
description: >-
  The root has a child for each stretch of main memory. A boot loader often fills in or corrects the sizes.

properties:
  $nodename: { const: / }

patternProperties:
  '^memory(@[0-9a-f]+)?$':
    type: object
    required: [device_type, reg]
    properties:
      device_type: { const: memory }
      reg:
        description: The physical address and the size of each bank.
        minItems: 1
        maxItems: 1024
      numa-node-id:
        description: The NUMA node that the memory belongs to.
        $ref: /schemas/types.yaml#/definitions/uint32
      ecc-detection-bits:
        description: How many wrong bits the memory can notice.
        default: 0
      ecc-correction-bits:
        description: How many wrong bits the memory can repair.
        default: 0
    additionalProperties: false
