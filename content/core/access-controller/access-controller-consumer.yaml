$id: http://devicetree.org/schemas/access-controller/access-controller-consumer.yaml#
title: Devices behind a firewall
description: >-
  A bus firewall decides which parts of a system may use a device. The device names the firewalls that guard it.
select: true

properties:
  access-controllers:
    $ref: /schemas/types.yaml#/definitions/phandle-array
