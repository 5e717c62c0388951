$id: http://devicetree.org/schemas/phy/phy-provider.yaml#
title: PHY providers
description: What a node needs to offer PHYs to others.
select: true

properties:
  '#phy-cells': true
  phy-supply:
    description: The regulator that is switched on with the PHY.
  phy-type:
    description: The protocol that the PHY is set up for, as one of the PHY_TYPE constants.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32

dependencies:
  phy-type: ['#phy-cells']
