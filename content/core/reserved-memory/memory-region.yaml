$id: http://devicetree.org/schemas/reserved-memory/memory-region.yaml#
title: Users of reserved memory
description: A device points to the children of /reserved-memory that are set aside for it.
select: true

properties:
  memory-region:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  memory-region-names:
    $ref: /schemas/types.yaml#/definitions/string-array
