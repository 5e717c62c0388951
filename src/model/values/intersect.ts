import { distinct } from '../collections.ts';
import { matchesPattern } from '../match.ts';
import type { AllowedValue, Bounds, Scalar, Shape } from './shape.ts';

/** What holds where both do. Where only one can be told, as with descriptions, `over` wins. */
export function intersect(base: Shape, over: Shape): Shape {
  if (base === over) return base;
  return {
    never: base.never ?? over.never,
    description: over.description ?? base.description,
    deprecated: base.deprecated ?? over.deprecated,
    type: over.type ?? base.type,
    typeText: over.typeText ?? base.typeText,
    default: over.default ?? (allows(over, base.default) ? base.default : undefined),
    values: both(base.values, over.values, (a, b) => nonEmpty(commonValues(a, b)) ?? b),
    range: both(base.range, over.range, intersectBounds),
    count: both(base.count, over.count, intersectBounds),
    tuple: both(base.tuple, over.tuple, intersectTuples),
    each: both(base.each, over.each, intersect),
    keywords: both(base.keywords, over.keywords, joined),
    choices: both(base.choices, over.choices, joined),
    opaque: both(base.opaque, over.opaque, joined),
  };
}

/** Whether some value could have both shapes, as far as is plain. */
export function overlaps(a: Shape, b: Shape): boolean {
  if (a.never || b.never) return false;
  if (a.count && b.count && isEmpty(commonBounds(a.count, b.count))) return false;
  if (a.range && b.range && isEmpty(commonBounds(a.range, b.range))) return false;
  if (a.values && b.values && commonValues(a.values, b.values).length === 0) return false;
  if (isWrongKind(a, b) || isWrongKind(b, a)) return false;
  const needed = a.tuple?.slice(0, Math.max(a.count?.min ?? 0, b.count?.min ?? 0)) ?? [];
  return needed.every((entry, index) => overlaps(entry, b.tuple?.[index] ?? {}));
}

/** An inherited default does not survive a rule that excludes it. */
function allows({ values, range }: Shape, fallback: Shape['default']): boolean {
  if (fallback === undefined || Array.isArray(fallback)) return true;
  return isWithin(fallback, range) && (values?.some(({ value, pattern }) => pattern || value === fallback) ?? true);
}

/** Whether one shape is of numbers and the other of strings. */
function isWrongKind({ type }: Shape, { values, each, tuple, choices }: Shape): boolean {
  const entry = each ?? tuple?.[0] ?? choices?.[0]?.[0];
  if (type === undefined) return false;
  if (!values) return entry !== undefined && isWrongKind({ type }, entry);
  return !type.includes('string') && values.every(({ value }) => typeof value === 'string' && !value.startsWith('0x'));
}

/** Whether a number is within bounds. Anything else is. */
export function isWithin(value: Scalar, { min, max }: Bounds = {}): boolean {
  return typeof value !== 'number' || (value >= (min ?? value) && value <= (max ?? value));
}

function both<Value>(
  a: Value | undefined,
  b: Value | undefined,
  join: (a: Value, b: Value) => Value,
): Value | undefined {
  return a === undefined || b === undefined ? (a ?? b) : join(a, b);
}

function joined<Value>(a: Value[], b: Value[]): Value[] {
  return distinct([...a, ...b]);
}

function nonEmpty<Value>(values: Value[]): Value[] | undefined {
  return values.length > 0 ? values : undefined;
}

function intersectTuples(base: Shape[], over: Shape[]): Shape[] {
  const longer = base.length > over.length ? base : over;
  return longer.map((entry, index) => both(base[index], over[index], intersect) ?? entry);
}

/** Where two schemas contradict each other, the more specific one is what the author meant. */
function intersectBounds(base: Bounds, over: Bounds): Bounds {
  const common = commonBounds(base, over);
  return isEmpty(common) ? over : common;
}

function commonBounds(a: Bounds, b: Bounds): Bounds {
  return { min: both(a.min, b.min, Math.max), max: both(a.max, b.max, Math.min) };
}

function isEmpty({ min, max }: Bounds): boolean {
  return min !== undefined && max !== undefined && min > max;
}

function commonValues(base: AllowedValue[], over: AllowedValue[]): AllowedValue[] {
  const [inBase, inOver] = [finderFor(base), finderFor(over)];
  const hasPattern = base.some(({ pattern }) => pattern);
  const kept = over.flatMap((value) => {
    const same = inBase(value);
    if (!same) return value.pattern && hasPattern ? [value] : [];
    return [value.meaning || same.pattern ? value : same];
  });
  return [...kept, ...base.filter((value) => !value.pattern && inOver(value)?.pattern)];
}

/** Finds the allowed value that is, or stands for, another. */
function finderFor(allowed: AllowedValue[]): (value: AllowedValue) => AllowedValue | undefined {
  const byValue = new Map(allowed.map((entry) => [entry.value, entry]));
  const patterns = allowed.filter(({ pattern }) => pattern);
  return ({ value, pattern }) =>
    byValue.get(value) ??
    (pattern ? undefined : patterns.find((entry) => matchesPattern(String(entry.value), String(value))));
}
