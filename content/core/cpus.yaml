$id: http://devicetree.org/schemas/cpus.yaml#
title: The /cpus node
description: >-
  Holds a child for each CPU. A CPU has a number and no size, so #size-cells is 0.

required: ['#address-cells', '#size-cells']

properties:
  $nodename: { const: cpus }
  '#address-cells': { minimum: 1 }
  '#size-cells': { const: 0 }
  cpu-map: { $ref: cpu-map.yaml# }

patternProperties:
  '^cpu@[0-9a-f]+$':
    description: One CPU.
    $ref: cpu.yaml#
