import { STANDARD_NAMES } from './standard-names.ts';
import { unitSuffixOf } from './standard-units.ts';
import type { PropertyType } from './values/shape.ts';

/** What a property's name alone says of it. */
interface StandardProperty {
  /** Left out where it varies, as under a unit suffix, which fits one number or a list. */
  type?: PropertyType;
  unit?: string;
  description?: string;
}

const BY_NAME = new Map<string, StandardProperty>(
  STANDARD_NAMES.map(([name, type, description, unit]) => [name, { type, unit, description }]),
);

const BY_SHAPE: readonly (readonly [RegExp, StandardProperty])[] = [
  [/^#.+-cells$/, { type: 'uint32', description: 'How many cells follow the phandle in a reference to this node.' }],
  [/^pinctrl-\d+$/, { type: 'phandle-array', description: 'The pin configurations that make up one pin state.' }],
  [/.-supply$/, { type: 'phandle', description: 'The regulator that feeds this supply.' }],
  // "nr-gpios" and "num-gpios" count lines; they do not refer to any.
  [/(?<!\bnr|\bnum)-gpios$/, { type: 'phandle-array', description: 'The GPIO wired to this signal.' }],
  [/^(?:[id]-)?cache-size$/, { type: 'uint32', unit: 'bytes', description: 'The size of the cache.' }],
  [/^(?:[id]-)?cache-line-size$/, { type: 'uint32', unit: 'bytes', description: 'The size of one cache line.' }],
  [/^(?:[id]-)?cache-block-size$/, { type: 'uint32', unit: 'bytes', description: 'The size of one cache block.' }],
  [/^(?:[id]-)?cache-sets$/, { type: 'uint32', description: 'How many sets the cache has.' }],
  [/.-names$/, { type: 'string-array' }],
];

const ANY_SHAPE = new RegExp(BY_SHAPE.map(([{ source }]) => source).join('|'));

const ALLOWED_ANYWHERE = new Set([
  'status',
  'secure-status',
  'phandle',
  'linux,phandle',
  'pinctrl-names',
  'interrupt-parent',
  'assigned-clocks',
  'assigned-clock-parents',
  'assigned-clock-rates',
  'assigned-clock-rates-u64',
]);

/** What is standard about a property, by its whole name or else by its suffix. */
export function standardProperty(name: string): StandardProperty | undefined {
  const known = BY_NAME.get(name) ?? (ANY_SHAPE.test(name) && BY_SHAPE.find(([shape]) => shape.test(name))?.[1]);
  if (known) return known;
  const suffix = unitSuffixOf(name);
  return suffix && { unit: suffix.unit };
}

/** Whether any node may have the property, whatever its binding lists. */
export function isAllowedAnywhere(name: string): boolean {
  return ALLOWED_ANYWHERE.has(name) || /^(pinctrl-\d+|bootph-[a-z-]+)$/.test(name);
}
