$id: http://devicetree.org/schemas/hwlock/hwlock-consumer.yaml#
title: Users of hardware locks
description: A device that shares something with another processor lists the locks that guard it.
select: true

properties:
  hwlocks:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  hwlock-names:
    description: A name for each entry of hwlocks, in order.
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  hwlock-names: [hwlocks]
