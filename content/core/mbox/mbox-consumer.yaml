$id: http://devicetree.org/schemas/mbox/mbox-consumer.yaml#
title: Users of mailboxes
description: A device that exchanges messages with another processor lists the channels that it uses.
select: true

properties:
  mboxes:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  mbox-names:
    $ref: /schemas/types.yaml#/definitions/string-array
  shmem:
    description: The shared memory that holds the messages.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items: { maxItems: 1 }

dependencies:
  mbox-names: [mboxes]
