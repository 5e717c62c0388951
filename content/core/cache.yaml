$id: http://devicetree.org/schemas/cache.yaml#
title: A cache without a driver
description: >-
  A second or later level of cache that needs no programming. The level before it points here with next-level-cache.

select:
  required: [compatible]
  properties:
    compatible: { const: cache }

$ref: cache-controller.yaml#
required: [cache-level, cache-unified]

properties:
  $nodename: { pattern: cache }
  compatible: { const: cache }
  power-domains: { maxItems: 1 }

patternProperties:
  '^l[3-9]-cache$':
    description: The next level, where it is written inside this one.
    type: object

unevaluatedProperties: false
