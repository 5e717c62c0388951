$id: http://devicetree.org/schemas/graph.yaml#
title: Ports and endpoints
description: >-
  The graph describes links between devices that are not parent and child, as in a display or camera pipeline. A port
  is one interface of a device, and each of its endpoints is one end of a link. Two endpoints name each other in
  remote-endpoint.

properties:
  ports:
    description: Groups the ports of a device.
    type: object
    oneOf: [{ required: [port] }, { required: ['#address-cells', '#size-cells'] }]
    properties:
      '#address-cells': { const: 1 }
      '#size-cells': { const: 0 }
      port:
        description: The only port, which then needs no number.
        type: object
    patternProperties:
      '^port@[0-9a-f]+$': { type: object, required: [reg] }
    additionalProperties: false
  port:
    $ref: '#/$defs/port-base'
    patternProperties:
      '^endpoint(@[0-9a-f]+)?$': { $ref: '#/properties/endpoint' }
    unevaluatedProperties: false
  endpoint: { $ref: '#/$defs/endpoint-base', unevaluatedProperties: false }

$defs:
  port-base:
    type: object
    properties:
      reg:
        description: The number of the port.
        maxItems: 1
      '#address-cells': { const: 1 }
      '#size-cells': { const: 0 }
      endpoint: { type: object }
    patternProperties:
      '^endpoint@[0-9a-f]+$': { $ref: '#/$defs/endpoint-base', required: [reg] }
  endpoint-base:
    type: object
    properties:
      remote-endpoint:
        $ref: /schemas/types.yaml#/definitions/phandle
      reg:
        description: The number of the endpoint within its port.
        maxItems: 1
