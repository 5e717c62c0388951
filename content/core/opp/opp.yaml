$id: http://devicetree.org/schemas/opp/opp.yaml#
title: Users of operating points
description: A device that can run at several frequencies or voltages points to a table of them.
select: true

properties:
  operating-points-v2:
    $ref: /schemas/types.yaml#/definitions/phandle
  required-opps:
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 8
