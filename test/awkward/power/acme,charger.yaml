$id: http://devicetree.org/schemas/power/acme,charger.yaml#
title: Acme battery chargers
properties:
  compatible:
    oneOf:
      - enum:
          - acme,c10 # The first of the family
          - acme,c20
          - acme,c30
      - items:
          - pattern: "^acme,c4[0-9]$"
          - const: acme,c30
      - const: acme,charger
        deprecated: true
  clocks:
    minItems: 1
    maxItems: 3
  clock-names:
    oneOf:
      - items: [{ const: core }]
      - items: [{ const: core }, { const: bus }, { const: slow }]
  sense-gpios:
    maxItems: 1
  io-channels:
    maxItems: 1
  acme,cell-count:
    $ref: /schemas/types.yaml#/definitions/uint32
    not:
      const: 3
  acme,trickle:
    type: boolean
allOf:
  - if:
      properties:
        compatible:
          contains:
            const: acme,c10
    then:
      properties:
        clocks:
          maxItems: 1
        acme,trickle: false
  - if:
      properties:
        compatible:
          contains:
            const: acme,c20
    then:
      properties:
        clocks:
          maxItems: 1
  - if:
      properties:
        compatible:
          contains:
            const: acme,c30
    then:
      required: [clock-names]
      properties:
        clocks:
          minItems: 3
  - if:
      required: ["acme,trickle"]
    then:
      properties:
        acme,cell-count:
          maximum: 2
  - if:
      minProperties: 9
    then:
      required: ["acme,cell-count"]
oneOf:
  - required: [sense-gpios]
  - required: [io-channels]
required: [compatible]
unevaluatedProperties: false
