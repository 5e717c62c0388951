/** The schemas that come with dt-schema and not with a kernel: whole folders, then single ones. */
const CORE_FOLDERS = /^(?:isa|options|sdram|trigger|access-controller|power-domain|mbox)\//;
const CORE_SCHEMAS = new Set(
  `aliases bootph cache cache-controller chosen cpu cpu-map cpus dt-core graph interconnects interrupt-controller
   interrupts memory msi-consumer numa-distance-map-v1 options post-init-providers property-units reg root-node serial
   simple-bus system-idle-states types wakeup-source bus/qemu,platform clock/clock dma/dma gpio/gpio gpio/gpio-consumer
   gpio/gpio-hog gpio/gpio-nexus-node hwlock/hwlock-consumer i2c/i2c-controller iio/iio iio/iio-consumer iommu/iommu
   iommu/iommu-provider opp/opp pci/pci-bus pci/pci-bus-common pci/pci-device pci/pci-host-bridge pci/pci-iommu
   pci/pci-pci-bridge phy/phy-consumer phy/phy-provider pinctrl/pinctrl-consumer pwm/pwm-consumer
   reserved-memory/framebuffer reserved-memory/memory-region reserved-memory/reserved-memory
   reserved-memory/shared-dma-pool reset/reset thermal/thermal`.split(/\s+/),
);

const GRAPH = `
$defs:
  endpoint-base:
    properties:
      remote-endpoint: true
  port-base:
    properties:
      endpoint:
        $ref: '#/$defs/endpoint-base'
properties:
  endpoint:
    $ref: '#/$defs/endpoint-base'
  port:
    $ref: '#/$defs/port-base'
  ports:
    patternProperties:
      '^port@[0-9a-f]+$':
        required: [reg]
`;

const I2C_CONTROLLER = `
properties:
  '#address-cells': { const: 1 }
  '#size-cells': { const: 0 }
  clock-frequency: true
patternProperties:
  '@[0-9a-f]+$':
    description: A device on the bus, which has a binding of its own.
    properties:
      reg: { description: Its address on the bus. }
`;

const INTERRUPT_CONTROLLER = `
properties:
  interrupt-controller: true
  '#interrupt-cells': true
`;

/** Outlines of the core schemas that most bindings rest on, for when the real ones are not among the sources. */
export const STAND_INS = new Map(
  Object.entries({
    graph: GRAPH,
    'i2c/i2c-controller': I2C_CONTROLLER,
    'interrupt-controller': INTERRUPT_CONTROLLER,
  }).map(([id, text]) => [id, { id, file: `${id}.yaml`, text }]),
);

/** Whether a schema comes with dt-schema, so that its absence from a tree is no fault. */
export function isCoreSchema(id: string): boolean {
  return CORE_SCHEMAS.has(id) || CORE_FOLDERS.test(id);
}
