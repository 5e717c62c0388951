import { withoutEmpty } from '../collections.ts';
import { squeeze } from '../wording.ts';
import { intersect, isWithin, overlaps } from './intersect.ts';
import type { AllowedValue, Bounds, Shape } from './shape.ts';

/** The same shape in its simplest form: without the alternatives, entries and values that the rest rules out. */
export function simplify(shape: Shape): Shape {
  let simple: Shape = shape.choices ? { ...shape, choices: undefined } : shape;
  if (shape.choices) for (const choice of shape.choices) simple = choose(simple, choice);
  const { values, range, tuple, count } = simple;
  if (tuple && count?.max !== undefined && count.max < tuple.length)
    simple = { ...simple, tuple: tuple.slice(0, count.max) };
  const inRange = range && values?.filter(({ value }) => isWithin(value, range));
  return inRange?.length ? { ...simple, values: inRange, range: undefined } : simple;
}

function choose(base: Shape, choice: Shape[]): Shape {
  const all = choice.map(simplify);
  const fitting = all.filter((alternative) => overlaps(base, alternative));
  const alternatives = fitting.length > 0 ? fitting : all;
  const [first] = alternatives;
  if (first && alternatives.length === 1) return intersect(first, base);
  const loneEntries = alternatives.flatMap((alternative) => loneEntryOf(alternative) ?? []);
  if (loneEntries.length === alternatives.length)
    return intersect({ count: { min: 1, max: 1 }, tuple: [{ choices: [loneEntries] }] }, base);
  const types = new Set(alternatives.map(({ type }) => type));
  const shared: Shape = {
    type: types.size === 1 ? first?.type : undefined,
    opaque: withoutEmpty({ opaque: alternatives.flatMap(({ opaque }) => opaque ?? []) }).opaque,
  };
  if (types.size === 1 && alternatives.every(isPlainValues))
    return intersect({ ...shared, values: alternatives.flatMap(explainedValues) }, base);
  return intersect(
    { ...shared, count: hullOf(alternatives.map(({ count }) => count ?? {})), choices: [alternatives] },
    base,
  );
}

/** The entry of a list of one that has nothing to it but some values. */
function loneEntryOf({ count, tuple, ...rest }: Shape): Shape | undefined {
  const isBare = count?.max === 1 && Object.values(rest).every((fact) => fact === undefined);
  return isBare && tuple?.[0]?.values ? tuple[0] : undefined;
}

function isPlainValues({ values, range, count, tuple, each, keywords, choices, default: fallback }: Shape): boolean {
  return (
    values !== undefined && [range, count, tuple, each, keywords, choices, fallback].every((fact) => fact === undefined)
  );
}

/** A shape's values, each with what the shape says of it. */
export function explainedValues({ values = [], description, deprecated }: Shape): AllowedValue[] {
  return values.map((value) => {
    const meaning = [value.meaning, description && squeeze(description), deprecated && 'deprecated'].filter(Boolean);
    return meaning.length > 0 ? { ...value, meaning: meaning.join('; ') } : value;
  });
}

function hullOf(bounds: Bounds[]): Bounds | undefined {
  const extreme = (end: keyof Bounds, pick: (a: number, b: number) => number): number | undefined =>
    bounds.map((bound) => bound[end]).reduce((a, b) => (a === undefined || b === undefined ? undefined : pick(a, b)));
  const hull = { min: extreme('min', Math.min), max: extreme('max', Math.max) };
  return hull.min === undefined && hull.max === undefined ? undefined : hull;
}
