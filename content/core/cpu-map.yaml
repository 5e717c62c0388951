$id: http://devicetree.org/schemas/cpu-map.yaml#
title: The topology of the CPUs
description: >-
  The node /cpus/cpu-map says which CPUs are threads of one core, and which cores share a cluster or a socket.
  Siblings are numbered from 0.

properties:
  $nodename: { const: cpu-map }

patternProperties:
  '^(socket|cluster)[0-9]+$': { $ref: '#/$defs/cluster' }

additionalProperties: false

$defs:
  cluster:
    description: A group that holds either smaller clusters or cores.
    type: object
    oneOf:
      - patternProperties:
          '^cluster[0-9]+$': { $ref: '#/$defs/cluster' }
        additionalProperties: false
      - patternProperties:
          '^core[0-9]+$': { $ref: '#/$defs/core' }
        additionalProperties: false
  core:
    description: It is one CPU, or else it holds threads that each are.
    type: object
    oneOf:
      - patternProperties:
          '^thread[0-9]+$': { $ref: '#/$defs/core' }
        additionalProperties: false
      - required: [cpu]
        properties:
          cpu:
            description: The CPU's node in /cpus.
            $ref: /schemas/types.yaml#/definitions/phandle
        additionalProperties: false
