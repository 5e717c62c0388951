import type { Property } from '../../model/binding.ts';
import { standardProperty } from '../../model/standard.ts';
import type { AllowedValue, Scalar } from '../../model/values/shape.ts';
import { leastEntries } from './lists.ts';

/** One entry of a value, and what to know when filling it in. */
interface Entry {
  text: string;
  note?: string;
}

const MOST_CHOICES = 8;
const LONGEST_COMMENT = 100;
/** An entry that is a string, or a choice of strings: "rx", "rx, tx or both". */
const NAMED_ENTRY = /^([\w,.+/@:-]+?)((?:, [\w,.+/@:-]+)* or [\w,.+/@:-]+)?$/;

/** Placeholders are in capitals, so that none is taken for a fact and dtc refuses any that is left in. */
const PLACEHOLDERS: readonly (readonly [name: RegExp, placeholder: string])[] = [
  [/^reg$/, '<ADDRESS_AND_SIZE>'],
  [/^remote-endpoint$/, '<&ENDPOINT>'],
  [/^interrupts$/, '<SPECIFIER>'],
  [/^interconnects$/, '<&SOURCE SPECIFIER &DESTINATION SPECIFIER>'],
  [/^(?:memory-region|nvmem-cells|operating-points-v2|required-opps)$/, '<&NODE>'],
  [/^gpio-ranges$/, '<&PIN_CONTROLLER FIRST_GPIO FIRST_PIN COUNT>'],
  [/^clocks$/, '<&CLOCK SPECIFIER>'],
  [/.-supply$/, '<&REGULATOR>'],
  [/(?:^|-)(?<!\bnr-|\bnum-)gpios$/, '<&GPIO SPECIFIER>'],
  [/^pinctrl-\d+$/, '<&PIN_STATE>'],
];

/** The value that a skeleton writes for a property, where that is no placeholder. */
export function filledIn(property: Property): (Scalar | undefined)[] | undefined {
  if (isStrings(property)) return stringEntries(property).map(({ text }) => /^"(.*)"$/.exec(text)?.[1]);
  const [first] = offeredValues(property);
  return first !== undefined && leastEntries(property) === 1 ? [first] : undefined;
}

/** The lines that set one property. `cells` is the placeholder for an entry, where its name does not tell. */
export function propertyLines(property: Property, cells = placeholder(property)): string[] {
  const { name, type } = property;
  if (type === 'flag') return [`${name};`];
  if (isUnknown(property)) return [`${name} = VALUE; ${comment('type not stated; a flag takes no value')}`];
  const entries = isStrings(property) ? stringEntries(property) : cellEntries(property, cells);
  const bits = /int(8|16|64)/.exec(type ?? '')?.[1];
  const values = entries.map(({ text }) => (bits && text.startsWith('<') ? `/bits/ ${bits} ${text}` : text));
  if (entries.length === 1 || entries.every(({ note }) => !note)) {
    const line = `${name} = ${values.join(', ')};${trailing(entries[0]?.note)}`;
    if (line.length <= 80 || entries.length === 1) return [line];
  }
  return entries.map(({ note }, index) => {
    const start = index === 0 ? `${name} = ` : ' '.repeat(name.length + 3);
    return `${start}${values[index]}${index === entries.length - 1 ? ';' : ','}${trailing(note)}`;
  });
}

/** Someone's words as a comment of one line, which they cannot break out of. */
export function comment(text: string): string {
  const line = text.slice(0, 400).replace(/[\s\p{Cc}]+/gu, ' ');
  const short = line.length > LONGEST_COMMENT ? `${line.slice(0, LONGEST_COMMENT).toWellFormed()}...` : line;
  return `/* ${short.trim().replace(/\*(?=\/)|\/(?=\*)/g, '$& ')} */`;
}

/** Someone's text as a devicetree string. */
export function stringLiteral(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, ' ')}"`;
}

function trailing(note: string | undefined): string {
  return note ? ` ${comment(note)}` : '';
}

function isUnknown(property: Property): boolean {
  const { type, count, items } = property;
  return !(type || count || items || isStrings(property)) && placeholder(property) === 'VALUE';
}

function isStrings({ type, values, default: fallback }: Property): boolean {
  if (type) return type.includes('string');
  return values?.every(({ value }) => typeof value === 'string') ?? typeof fallback === 'string';
}

function isNumbers({ values, range, unit, default: fallback }: Property): boolean {
  return Boolean(range ?? unit) || typeof (values?.[0]?.value ?? [fallback].flat()[0]) === 'number';
}

function isList({ type, count }: Property): boolean {
  return count?.max !== 1 && (type ? /-(?:array|matrix)$/.test(type) : count !== undefined);
}

function stringEntries(property: Property): Entry[] {
  const offered = offeredValues(property);
  return Array.from({ length: leastEntries(property) }, (_, index) => {
    const item = property.items?.[index];
    const [, first, others] = NAMED_ENTRY.exec(item ?? '') ?? [];
    if (first && item !== 'any') return { text: stringLiteral(first), note: others && item };
    const value = item === undefined || offered.length === 1 ? offered[index] : undefined;
    const note = item ?? (index === 0 && property.values?.length !== 1 ? choices(property) : undefined);
    return { text: value === undefined ? 'STRING' : stringLiteral(String(value)), note };
  });
}

function cellEntries(property: Property, text: string): Entry[] {
  const { name, type, count, items = [] } = property;
  const length = leastEntries(property);
  const offered = offeredValues(property);
  const [first] = offered;
  const isOneNumber = /^u?int\d+$/.test(type ?? 'uint32') || count?.max === 1;
  if (typeof first === 'number' && Number.isInteger(first) && isOneNumber && length === 1) {
    const note = offered.length > 1 ? choices(property) : undefined;
    return [{ text: first < 0 ? `<(${first})>` : `<${literal(first, name)}>`, note }];
  }
  if (length === 1) return [{ text, note: choices(property) ?? items[0] }];
  return Array.from({ length }, (_, index) => ({ text, note: items[index] }));
}

function placeholder(property: Property): string {
  const { name, type } = property;
  const named = PLACEHOLDERS.find(([pattern]) => pattern.test(name))?.[1];
  if (named) return named;
  if (type === undefined) return isNumbers(property) ? '<NUMBER>' : 'VALUE';
  // Text bindings say "phandle to the clock" of what also takes a specifier.
  if (type === 'phandle' && standardProperty(name)?.type !== 'phandle-array') return '<&NODE>';
  if (type === 'phandle' || type === 'phandle-array') return '<&NODE SPECIFIER>';
  const isCounted =
    type.endsWith('-array') && type.includes('int') && (leastEntries(property) > 1 || property.count?.max === 1);
  return isCounted || /^u?int\d+$/.test(type) ? '<NUMBER>' : '<CELLS>';
}

/** The values to fill in: only where they are few enough for a comment to show the others. */
function offeredValues({ values, range }: Property): Scalar[] {
  if (!values) return range?.min !== undefined && range.min === range.max ? [range.min] : [];
  if (!areListable(values)) return [];
  const isOutdated = ({ meaning = '' }: AllowedValue): number => Number(/\bdeprecated\b/i.test(meaning));
  return values.toSorted((a, b) => isOutdated(a) - isOutdated(b)).map(({ value }) => value);
}

function areListable(values: readonly AllowedValue[]): boolean {
  return values.length > 0 && values.length <= MOST_CHOICES && values.every(({ pattern }) => !pattern);
}

function literal(value: Scalar, name: string): string {
  if (typeof value === 'string') return stringLiteral(value);
  return name === 'reg' && typeof value === 'number' && value > 9 ? `0x${value.toString(16)}` : String(value);
}

function choices(property: Property): string | undefined {
  const { name, values, range, unit } = property;
  if (values && areListable(values)) {
    const listed = values.map(({ value }) => literal(value, name));
    const opening = isList(property) ? 'entries from: ' : 'one of: ';
    return `${values.length > 1 ? opening : ''}${listed.join(', ')}`;
  }
  if (range?.min === undefined || range.max === undefined) return unit && `in ${unit}`;
  return `${range.min} to ${range.max}${unit ? ` ${unit}` : ''}`;
}
