$id: http://devicetree.org/schemas/reset/reset.yaml#
title: Reset lines
description: >-
  A provider has #reset-cells, and a consumer lists its lines in resets.
select: true

properties:
  resets:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  reset-names:
    $ref: /schemas/types.yaml#/definitions/string-array
  '#reset-cells': { maximum: 2 }

dependencies:
  reset-names: [resets]
