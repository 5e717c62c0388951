$id: http://devicetree.org/schemas/i2c/i2c-controller.yaml#
title: I2C controllers
description: What any I2C controller may say of its bus. Each device on the bus is a child, with its address in reg.

properties:
  $nodename: { pattern: '^i2c(@.+|-[a-z0-9]+)?$' }
  '#address-cells': { const: 1 }
  '#size-cells': { const: 0 }
  clock-frequency:
    description: The frequency of the bus's clock line.
    minimum: 1
    maximum: 5000000
  label: true
  interrupts: true
  interrupt-names: { anyOf: [{}, { contains: { enum: [smbus_alert] } }] }
  single-master:
    description: No other controller is on the bus, so a bus that stays busy is stuck and may be recovered.
    type: boolean
  multi-master:
    description: Another controller is on the bus, so arbitration must keep working.
    type: boolean
  scl-gpios:
    description: The clock line as a GPIO, with which a stuck bus is recovered.
    maxItems: 1
  sda-gpios:
    description: The data line as a GPIO, with which a stuck bus is recovered.
    maxItems: 1
  smbus:
    description: The bus keeps to the stricter rules of SMBus.
    type: boolean
  smbus-alert:
    description: Devices on the bus may raise an SMBus alert.
    type: boolean
  smbalert-gpios:
    description: The line on which SMBus alerts arrive.
    maxItems: 1
  mctp-controller:
    description: The controller is an endpoint for MCTP.
    type: boolean
  i2c-scl-rising-time-ns:
    description: How long the clock line takes to go high.
  i2c-scl-falling-time-ns:
    description: How long the clock line takes to go low.
  i2c-sda-falling-time-ns:
    description: How long the data line takes to go low.
  i2c-scl-internal-delay-ns:
    description: The delay that the controller itself adds to the clock line.
  i2c-scl-clk-low-timeout-us:
    description: How long the clock line may stay low before the controller gives up.
  i2c-scl-has-clk-low-timeout:
    description: The controller gives up on a clock line that stays low, after a time of its own choice.
    type: boolean
  i2c-transfer-timeout-us:
    description: How long one transfer may take.
  i2c-analog-filter:
    description: Switch on the analogue filter of the two lines.
    type: boolean
  i2c-analog-filter-cutoff-frequency:
    description: The frequency in Hz above which the analogue filter cuts off.
    $ref: /schemas/types.yaml#/definitions/uint32
  i2c-digital-filter:
    description: Switch on the digital filter of the two lines.
    type: boolean
  i2c-digital-filter-width-ns:
    description: The longest spike that the digital filter removes.
  i2c-bus:
    description: Holds the devices on the bus, where the controller has other children too.
    type: object
    $ref: '#'

patternProperties:
  '@[0-9a-f]+$':
    description: A device on the bus, which has a binding of its own.
    type: object
    required: [reg]
    properties:
      reg:
        description: >-
          Its addresses on the bus. Bit 31 marks one of ten bits, and bit 30 one that the controller itself answers
          to.
        items:
          items:
            - oneOf:
                - { maximum: 0x7f }
                - { minimum: 0x40000000, maximum: 0x4000007f }
                - { minimum: 0x80000000, maximum: 0x800003ff }
                - { minimum: 0xc0000000, maximum: 0xc00003ff }
      interrupts: true
      interrupt-names: { anyOf: [{}, { contains: { enum: [irq, wakeup] } }] }
      host-notify:
        description: The device signals through SMBus Host Notify, and not through an interrupt line.
        type: boolean
      wakeup-source: true

not:
  required: [i2c-scl-clk-low-timeout-us, i2c-scl-has-clk-low-timeout]

dependencies:
  i2c-analog-filter-cutoff-frequency: [i2c-analog-filter]
  i2c-digital-filter-width-ns: [i2c-digital-filter]
