$id: http://devicetree.org/schemas/reserved-memory/framebuffer.yaml#
title: Memory for a frame buffer
description: A reserved region that holds the picture on a display.

$ref: reserved-memory.yaml#

properties:
  compatible: { const: framebuffer }

unevaluatedProperties: false
