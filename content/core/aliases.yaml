$id: http://devicetree.org/schemas/aliases.yaml#
title: The /aliases node
description: Gives short names, such as serial0, to nodes. Linux also takes the number of a device from its alias.

properties:
  $nodename: { const: aliases }

patternProperties:
  '^[a-z][a-z0-9\-]*$':
    description: The full path of the node that has this alias. A board file writes a label, as in serial0 = &uart0.
    $ref: /schemas/types.yaml#/definitions/string

additionalProperties: false
