$id: http://devicetree.org/schemas/iio/iio-consumer.yaml#
title: Users of IIO channels
description: A device that reads a converter or a sensor lists the channels that it uses.
select: true

properties:
  io-channels:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  io-channel-names:
    $ref: /schemas/types.yaml#/definitions/string-array
  io-backends:
    description: The devices that move and process this converter's samples.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  io-backend-names:
    description: A name for each entry of io-backends, in order.
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  io-channel-names: [io-channels]
  io-backend-names: [io-backends]
