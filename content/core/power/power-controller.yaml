$id: http://devicetree.org/schemas/power/power-controller.yaml#
title: The system's power switch
description: For the one device, often a PMIC, that can turn the whole system off.

properties:
  system-power-controller:
    type: boolean
