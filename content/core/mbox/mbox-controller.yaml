$id: http://devicetree.org/schemas/mbox/mbox-controller.yaml#
title: Mailbox controllers
description: What a node needs to offer mailbox channels to others.
select: true

properties:
  '#mbox-cells':
    $ref: /schemas/types.yaml#/definitions/uint32
