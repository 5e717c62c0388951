$id: http://devicetree.org/schemas/post-init-providers.yaml#
title: Providers that can come later
description: Where devices depend on each other in a circle, this says which of them can start first.
select: true

properties:
  post-init-providers:
    description: The providers that this device refers to, but does not need until it has started.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items: { maxItems: 1 }
