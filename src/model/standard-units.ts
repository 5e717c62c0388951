/** What a unit suffix promises. It fixes the kind of number, but not how many there are. */
interface UnitSuffix {
  unit: string;
  /** Left out for suffixes that are only a habit, and that dt-schema gives no type. */
  cell?: 'uint32' | 'int32';
}

/** A longer suffix stands before any that it ends with. */
const UNIT_SUFFIXES: readonly (readonly [suffix: string, unit: string, cell?: UnitSuffix['cell']])[] = [
  ['-bits', 'bits', 'uint32'],
  ['-bps', 'bit/s', 'uint32'],
  ['-kBps', 'kB/s', 'uint32'],
  ['-percent', '%', 'int32'],
  ['-bp', 'basis points', 'int32'],
  ['-db', 'dB', 'int32'],
  ['-hz', 'Hz', 'uint32'],
  ['-khz', 'kHz'],
  ['-mhz', 'MHz', 'uint32'],
  ['-sec', 's', 'uint32'],
  ['-ms', 'ms', 'uint32'],
  ['-msec', 'ms'],
  ['-us', 'µs', 'uint32'],
  ['-usec', 'µs'],
  ['-ns', 'ns', 'uint32'],
  ['-ps', 'ps', 'uint32'],
  ['-mm', 'mm', 'uint32'],
  ['-ma', 'mA'],
  ['-milliamp', 'mA'],
  ['-ua', 'µA'],
  ['-microamp', 'µA', 'uint32'],
  ['-nanoamp', 'nA', 'uint32'],
  ['-picoamp', 'pA', 'uint32'],
  ['-microamp-hours', 'µAh', 'uint32'],
  ['-micro-ohms', 'µΩ', 'uint32'],
  ['-milli-ohms', 'mΩ', 'uint32'],
  ['-kilo-ohms', 'kΩ', 'uint32'],
  ['-ohms', 'Ω', 'uint32'],
  ['-milliwatt', 'mW', 'uint32'],
  ['-microwatt', 'µW', 'uint32'],
  ['-microwatt-hours', 'µWh', 'uint32'],
  ['-mv', 'mV'],
  ['-millivolt', 'mV'],
  ['-uv', 'µV'],
  ['-microvolt', 'µV', 'int32'],
  ['-picofarads', 'pF', 'uint32'],
  ['-femtofarads', 'fF', 'uint32'],
  ['-celsius', '°C', 'int32'],
  ['-millicelsius', 'm°C', 'int32'],
  ['-kelvin', 'K', 'uint32'],
  ['-pascal', 'Pa', 'int32'],
  ['-kpascal', 'kPa', 'int32'],
];

const BY_LAST_WORD = Map.groupBy(UNIT_SUFFIXES, ([suffix]) => lastWordOf(suffix));

/** What the end of a name such as `settle-ms` says of its value, if it is a unit. */
export function unitSuffixOf(name: string): UnitSuffix | undefined {
  const candidates = BY_LAST_WORD.get(lastWordOf(name));
  const found = candidates?.find(([suffix]) => name.endsWith(suffix));
  return found && { unit: found[1], cell: found[2] };
}

function lastWordOf(name: string): string {
  return name.slice(name.lastIndexOf('-') + 1);
}
