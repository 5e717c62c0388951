$id: http://devicetree.org/schemas/interconnects.yaml#
title: Users of interconnects
description: A device that needs bandwidth lists the paths that its data takes.
select: true

properties:
  interconnects:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  interconnect-names:
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  interconnect-names: [interconnects]
