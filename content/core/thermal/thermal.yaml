$id: http://devicetree.org/schemas/thermal/thermal.yaml#
title: Users of thermal zones
description: A device that adapts to a temperature lists the zones that it watches.
select: true

properties:
  thermal-zones:
    description: The zones.
    anyOf:
      - $ref: /schemas/types.yaml#/definitions/phandle-array
      - type: object
  thermal-zone-names:
    description: A name for each entry of thermal-zones, in order.
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  thermal-zone-names: [thermal-zones]
