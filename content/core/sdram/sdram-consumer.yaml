$id: http://devicetree.org/schemas/sdram/sdram-consumer.yaml#
title: Users of a memory channel
description: A memory controller points to the description of the chips that are wired to it.
select: true

properties:
  memory-channel:
    description: The node of the channel.
    $ref: /schemas/types.yaml#/definitions/phandle
