$id: http://devicetree.org/schemas/power-domain/power-domain-consumer.yaml#
title: Devices in a power domain
description: A device lists the domains that must be powered for it to work.
select: true

properties:
  power-domains:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  power-domain-names:
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  power-domain-names: [power-domains]
