$id: http://devicetree.org/schemas/numa-distance-map-v1.yaml#
title: NUMA distances
description: Says how costly it is for one NUMA node to reach the memory of another.

properties:
  $nodename: { const: distance-map }
  compatible: { const: numa-distance-map-v1 }
  distance-matrix:
    description: One entry for each pair of nodes.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    items:
      items:
        - description: One node
        - description: The other node
        - { description: 'Their distance, which is 10 from a node to itself', minimum: 10 }

additionalProperties: false
