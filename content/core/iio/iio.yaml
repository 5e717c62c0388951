$id: http://devicetree.org/schemas/iio/iio.yaml#
title: IIO providers
description: What a converter or a sensor needs to offer its channels to others.
select: true

properties:
  '#io-channel-cells': { enum: [0, 1, 2] }
  '#io-backend-cells': { enum: [0, 1] }
  label: true
  mount-matrix:
    description: How the sensor is turned against the product, as a matrix of three by three numbers, row after row.
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
    minItems: 9
    maxItems: 9
