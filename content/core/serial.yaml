$id: http://devicetree.org/schemas/serial.yaml#
title: The name of a serial port
description: A serial port's node is called serial. Linux's own serial/serial.yaml has the properties.

properties:
  $nodename: { pattern: '^serial(@[0-9a-f,]+)*$' }
