$id: http://devicetree.org/schemas/pwm/pwm-consumer.yaml#
title: Users of PWM outputs
description: >-
  A device lists the outputs that drive it. An entry commonly has the channel, the period in nanoseconds and some
  flags.
select: true

properties:
  pwms:
    $ref: /schemas/types.yaml#/definitions/phandle-array
  pwm-names:
    $ref: /schemas/types.yaml#/definitions/string-array

dependencies:
  pwm-names: [pwms]
