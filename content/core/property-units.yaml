$id: http://devicetree.org/schemas/property-units.yaml#
title: Units in names
description: A name that ends in one of these suffixes has that unit, and needs no type of its own.
select: true

properties:
  opp-hz:
    description: The frequencies of an operating point.
    $ref: /schemas/types.yaml#/definitions/uint64-matrix

patternProperties:
  '-sec$':
    description: A time in seconds.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '(?<!(rvell,wakeup-gap|refresh-interval))-ms$':
    description: A time in milliseconds.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-us$':
    description: A time in microseconds.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-ns$':
    description: A time in nanoseconds.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-ps$':
    description: A time in picoseconds.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '(^(?!opp)).*-hz$':
    description: A frequency in hertz.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
  '-mhz$':
    description: A frequency in megahertz.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-bits$':
    description: A number of bits.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-bps$':
    description: A rate in bits a second.
    $ref: /schemas/types.yaml#/definitions/uint32
  '-kBps$':
    description: A rate in kilobytes a second.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-percent$':
    description: A share in hundredths.
    $ref: /schemas/types.yaml#/definitions/int32-array
  '-bp$':
    description: A share in ten-thousandths.
    $ref: /schemas/types.yaml#/definitions/int32-array
  '-db$':
    description: A ratio in decibels.
    $ref: /schemas/types.yaml#/definitions/int32-array
  '-mm$':
    description: A length in millimetres.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-microvolt$':
    description: A voltage in microvolts.
    $ref: /schemas/types.yaml#/definitions/int32-matrix
  '-microamp$':
    description: A current in microamperes.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-nanoamp$':
    description: A current in nanoamperes.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-picoamp$':
    description: A current in picoamperes.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-microamp-hours$':
    description: A charge in microampere-hours.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '(?<!ti,[xy]-plate)-ohms$':
    description: A resistance in ohms.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-micro-ohms$':
    description: A resistance in micro-ohms.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-milliwatt$':
    description: A power in milliwatts.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-microwatt$':
    description: A power in microwatts.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-microwatt-hours$':
    description: An energy in microwatt-hours.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-picofarads$':
    description: A capacitance in picofarads.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-femtofarads$':
    description: A capacitance in femtofarads.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-kelvin$':
    description: A temperature in kelvins.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  '-celsius$':
    description: A temperature in degrees Celsius.
    $ref: /schemas/types.yaml#/definitions/int32-array
  '-millicelsius$':
    description: A temperature in thousandths of a degree Celsius.
    $ref: /schemas/types.yaml#/definitions/int32-array
  '-pascal$':
    description: A pressure in pascals.
    $ref: /schemas/types.yaml#/definitions/int32-array
  '-kpascal$':
    description: A pressure in kilopascals.
    $ref: /schemas/types.yaml#/definitions/int32-array
