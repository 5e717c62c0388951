import type { ValueFacts } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import { matchesPattern } from '../../model/match.ts';
import type { Bounds, Scalar } from '../../model/values/shape.ts';
import type { Difference, Exactness } from '../change.ts';

/** The values that a property may have. With neither field, any. */
type Domain = Pick<ValueFacts, 'values' | 'range'>;

/** How the allowed values differ. `named`: the list's entries are strings, as in `clock-names`, not descriptions. */
export function compareValues(
  before: ValueFacts,
  after: ValueFacts,
  exactness: Exactness,
  named: boolean,
): Difference[] {
  const domains = compareDomains(domainOf(before, named), domainOf(after, named), exactness);
  if (exactness === 'mixed') return domains;
  const order = named && !domains.some(({ breaking }) => breaking) ? compareOrder(before, after, exactness) : [];
  return [...domains, ...order, ...compareCounts(before.count, after.count)];
}

/** A property or a compatible that became deprecated, or ceased to be. */
export function compareDeprecation(old: { deprecated?: true }, current: { deprecated?: true }): Difference[] {
  const [before, after] = [old.deprecated === true, current.deprecated === true];
  return before === after ? [] : [{ kind: 'presence', aspect: 'deprecated', before, after, breaking: false }];
}

function domainOf(facts: ValueFacts, named: boolean): Domain {
  const names = named ? (choicesOf(facts) ?? []).flat() : [];
  const values = [...names.map((value) => ({ value })), ...(facts.values ?? [])];
  return { values: values.length > 0 ? values : undefined, range: facts.range };
}

/** The names that each entry of a list may have ("rx or tx"), unless some entry is described in other words. */
function choicesOf({ items, count }: ValueFacts): string[][] | undefined {
  const choices = items?.slice(0, count?.max).map((item) => item.split(/, | or /));
  return choices?.flat().some((name) => name.includes(' ')) ? undefined : choices;
}

function compareDomains(old: Domain, current: Domain, exactness: Exactness): Difference[] {
  const [before, after] = [summary(old), summary(current)];
  const bothStated = before !== undefined && after !== undefined;
  // Text names a macro where a schema has its number.
  if (exactness === 'mixed' && (!bothStated || isNumeric(old) !== isNumeric(current))) return [];
  if (contains(current, old) && contains(old, current)) return [];
  // Prose that names no limit may still have had one; a schema that names none has none.
  const breaking = !contains(current, withoutRewritten(old, current)) && (bothStated || exactness === 'exact');
  return [{ kind: 'values', before, after, breaking }];
}

function isNumeric({ values = [] }: Domain): boolean {
  return values.every(({ value }) => typeof value === 'number');
}

/** Whether one pattern covers another cannot be told, so a rewritten one gets the benefit of the doubt. */
function withoutRewritten(old: Domain, current: Domain): Domain {
  const known = new Set(old.values?.map(({ value }) => value));
  const hasNewPattern = current.values?.some(({ value, pattern }) => pattern && !known.has(value));
  return hasNewPattern ? { ...old, values: old.values?.filter(({ pattern }) => !pattern) } : old;
}

function summary({ values, range }: Domain): Scalar[] | Bounds | undefined {
  return values ? distinct(values.map(({ value }) => value)) : range;
}

/** Whether `outer` allows all that `inner` does. */
function contains(outer: Domain, inner: Domain): boolean {
  if (!outer.values && !outer.range) return true;
  const allows = allowing(outer);
  if (inner.values) return inner.values.every(({ value }) => allows(value));
  if (!inner.range) return !outer.values && isWithin({}, outer.range ?? {});
  if (!outer.values) return isWithin(inner.range, outer.range ?? {});
  const { min = 0, max = Number.POSITIVE_INFINITY } = inner.range;
  if (max - min >= outer.values.length) return false;
  return Array.from({ length: max - min + 1 }, (_, offset) => min + offset).every(allows);
}

function allowing({ values, range }: Domain): (value: Scalar) => boolean {
  const listed = new Set(values?.map(({ value }) => String(value)));
  const patterns = values?.filter(({ pattern }) => pattern).map(({ value }) => String(value)) ?? [];
  return (value) =>
    listed.has(String(value)) ||
    patterns.some((pattern) => matchesPattern(pattern, String(value))) ||
    (range !== undefined && typeof value === 'number' && isWithin({ min: value, max: value }, range));
}

/** Cells are unsigned unless a bound says otherwise, so a minimum of 0 is the same as none. */
function isWithin(inner: Bounds, outer: Bounds): boolean {
  const lowEnough = outer.min === undefined || outer.min <= (inner.min ?? 0);
  return lowEnough && (outer.max === undefined || outer.max >= (inner.max ?? Number.POSITIVE_INFINITY));
}

function compareOrder(old: ValueFacts, current: ValueFacts, exactness: Exactness): Difference[] {
  const [before, after] = [choicesOf(old), choicesOf(current)];
  const keepsPlace = (names: string[], index: number): boolean =>
    new Set(names).isSubsetOf(new Set(after?.[index] ?? names));
  if (!before || before.every(keepsPlace)) return [];
  return [
    { kind: 'values', aspect: 'order', before: old.items, after: current.items, breaking: exactness === 'exact' },
  ];
}

/** Writing down a number of entries that went without saying is not held to be breaking. */
function compareCounts(before: Bounds | undefined, after: Bounds | undefined): Difference[] {
  const [old, current] = [before, after].map((count) => ({ min: count?.min ?? 1, max: count?.max }));
  if (!old || !current || (old.min === current.min && old.max === current.max)) return [];
  const breaking = before !== undefined && !isWithin({ min: old.min, max: old.max ?? current.max }, current);
  return [{ kind: 'values', aspect: 'count', before, after, breaking }];
}
