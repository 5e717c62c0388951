$id: http://devicetree.org/schemas/bootph.yaml#
title: Boot phases
description: >-
  A boot loader's early stages have little memory, and keep only the nodes that are marked for them. Any node may have
  these marks.
select: true

properties:
  bootph-all:
    description: Keep the node in every stage.
    type: boolean
  bootph-pre-sram:
    description: Keep the node in the stage that runs before static RAM is ready.
    type: boolean
  bootph-verify:
    description: Keep the node in the stage that verifies and chooses the next image.
    type: boolean
  bootph-pre-ram:
    description: Keep the node in the stage that brings up main memory.
    type: boolean
  bootph-some-ram:
    description: Keep the node in the stage that has main memory but has not yet moved itself there.
    type: boolean
