$id: http://devicetree.org/schemas/phy/phy-consumer.yaml#
title: Users of PHYs
description: A controller lists the PHYs that connect it to the wires.
select: true

properties:
  phys:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  phy-names:
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  phy-names: [phys]
