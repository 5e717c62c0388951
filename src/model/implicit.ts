// What dt-schema takes for granted, so that no binding has to say it.

const ALWAYS_ALLOWED =
  /^(?:status|secure-status|phandle|pinctrl-(?:names|\d+)|bootph-(?:all|verify|pre-s?ram|some-ram))$/;

/** By name: the properties beside which a binding allows it without listing it. */
const ALLOWED_BESIDE = new Map([
  ['interrupts-extended', ['interrupts']],
  ['interrupt-parent', ['interrupts', 'interrupt-controller']],
  ['dma-ranges', ['ranges']],
  ['assigned-clocks', ['clocks']],
  ['assigned-clock-parents', ['clocks']],
  ['assigned-clock-rates', ['clocks']],
  ['assigned-clock-rates-u64', ['clocks']],
  ['assigned-clock-sscs', ['clocks']],
]);

/** By name: the properties that need it on any node, as the core schemas say. */
export const NEEDED_BY: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    reg: 'big-endian little-endian native-endian',
    '#address-cells': '#size-cells',
    clocks: 'clock-names clock-ranges',
    '#clock-cells': 'clock-output-names protected-clocks',
    'clock-output-names': 'clock-indices',
    'assigned-clocks': 'assigned-clock-parents assigned-clock-rates assigned-clock-rates-u64 assigned-clock-sscs',
    'gpio-controller': 'ngpios gpio-line-names gpio-reserved-ranges gpio-ranges',
    '#gpio-cells': 'gpio-controller ngpios gpio-line-names gpio-reserved-ranges gpio-ranges gpio-map',
    'gpio-map': 'gpio-map-mask gpio-map-pass-thru',
    dmas: 'dma-names',
    hwlocks: 'hwlock-names',
    interconnects: 'interconnect-names',
    'io-backends': 'io-backend-names',
    'io-channels': 'io-channel-names',
    mboxes: 'mbox-names',
    phys: 'phy-names',
    '#phy-cells': 'phy-type',
    'pinctrl-0': 'pinctrl-names',
    'power-domains': 'power-domain-names',
    pwms: 'pwm-names',
    resets: 'reset-names',
    'thermal-zones': 'thermal-zone-names',
  }).map(([name, others]) => [name, others.split(' ')]),
);

/** Whether a node may have a property that its binding does not list, given what it does list. */
export function isImplied(name: string, lists: (name: string) => boolean): boolean {
  return ALWAYS_ALLOWED.test(name) || (ALLOWED_BESIDE.get(name)?.some(lists) ?? false);
}

/** The property whose row also holds for this one, where that has no row of its own. */
export function standsFor(name: string): string | undefined {
  return name === 'interrupts-extended' ? 'interrupts' : undefined;
}

/** The property that may be written in place of this one. */
export function substituteFor(name: string): string | undefined {
  return name === 'interrupts' ? 'interrupts-extended' : undefined;
}
