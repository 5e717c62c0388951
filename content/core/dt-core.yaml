$id: http://devicetree.org/schemas/dt-core.yaml#
title: What holds for every node
description: >-
  The properties that any node may need, the types that follow from the end of a name, and the characters that names
  are made of.
select: true

properties:
  $nodename:
    $ref: /schemas/types.yaml#/definitions/string
  compatible:
    $ref: /schemas/types.yaml#/definitions/string-array
    items: { pattern: '^[a-zA-Z0-9][a-zA-Z0-9,+\-._/]+$' }
  status:
    oneOf:
      - { $ref: /schemas/types.yaml#/definitions/string, enum: [okay, disabled, reserved, fail, fail-needs-probe] }
      - type: object
  secure-status:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [okay, disabled, reserved, fail]
  label:
    $ref: /schemas/types.yaml#/definitions/string
  phandle:
    $ref: /schemas/types.yaml#/definitions/uint32
  firmware-name:
    $ref: /schemas/types.yaml#/definitions/string-array
  dma-coherent:
    type: boolean
  dma-noncoherent:
    type: boolean
  cpu:
    description: The CPU that this node belongs to.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/phandle
      - type: object
  cpus:
    description: The CPUs that this node belongs to.
    oneOf:
      - { $ref: /schemas/types.yaml#/definitions/phandle-array, items: { maxItems: 1 } }
      - type: object

patternProperties:
  '^#.*-cells$':
    description: How many cells follow the phandle in a reference to this node.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
  '.*-names$':
    description: A name for each entry of another property, in order.
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
  '.*-supply$':
    description: The regulator that feeds this supply.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/phandle
      - type: object
  '^#[a-zA-Z0-9,+\-._]{0,63}$':
    description: A name that starts with this sign is for a number of things.
    $ref: /schemas/types.yaml#/definitions/uint32
  '^[a-zA-Z0-9][a-zA-Z0-9#,+\-._]{0,63}$':
    description: Any other property, or a node without a unit address.
    type: [object, integer, array, boolean, 'null']
  '^[a-zA-Z0-9][a-zA-Z0-9,+\-._]{0,63}@[0-9a-fA-F]+(,[0-9a-fA-F]+)*$':
    description: A node with a unit address, which is in hexadecimal and has no "0x".
    type: object
  '^__.*__$':
    description: A node that the compiler adds.
    type: object

additionalProperties: false
