import { allCells, type Cell, decoded, type Value } from '../../dts/decode.ts';
import type { DtsProperty } from '../../dts/tree.ts';
import type { Property } from '../../model/binding.ts';
import { allFit, anyFit, type Datum, type Fit, fitOf, type Misfit, shown } from '../../model/values/fit.ts';
import type { PropertyType, Shape } from '../../model/values/shape.ts';
import { atReferences, inRuns, isGroupedByTree, isReferenceList, settledEntries, type Wiring } from './entries.ts';

/** How a value fits. It is not `isSure` where only the brackets in the source tell its entries. */
export interface Judgement {
  fit: Fit;
  isSure: boolean;
}

type Cells = Extract<Value, { kind: 'cells' }>;
type Typed = Pick<Property, 'type' | 'typeFrom'>;

/** Longer lists are only tried as they are written. */
const MOST_CELLS_REGROUPED = 4096;

/** Whether a property has a shape and the type of its row. */
export function valueFit(property: DtsProperty, shape: Shape, row: Typed, wiring: Wiring): Judgement {
  return judge(property.name, decoded(property), shape, row, wiring);
}

function judge(name: string, value: Value, shape: Shape, row: Typed, wiring: Wiring): Judgement {
  if (value.kind === 'unknown') return { fit: fitOf(undefined, shape), isSure: true };
  const stated = shape.type ?? (row.typeFrom === 'stated' ? row.type : undefined);
  const typed = stated ? asType(value, stated) : value;
  if ('explain' in typed) return { fit: typed, isSure: true };
  const inner: Typed = stated ? { type: stated, typeFrom: 'stated' } : row;
  // The forms of a choice may differ in type, and so in how the value is read.
  const isTyped = (choice: Shape[]): boolean => choice.some(({ type }) => type);
  const typedChoices = shape.choices?.filter(isTyped) ?? [];
  const rest =
    typedChoices.length > 0 ? { ...shape, choices: shape.choices?.filter((choice) => !isTyped(choice)) } : shape;
  const own = judgeAs(name, typed, rest, inner.type, wiring);
  if (typedChoices.length === 0) return own;
  const forms = typedChoices.map((choice) =>
    choice.map((form) => judge(name, value, form, form.type ? {} : inner, wiring)),
  );
  const fits = forms.map((choice) =>
    anyFit(
      choice.map(({ fit }) => fit),
      plainDatum(value),
    ),
  );
  return { fit: allFit([own.fit, ...fits]), isSure: own.isSure && forms.flat().every(({ isSure }) => isSure) };
}

function judgeAs(name: string, value: Value, shape: Shape, type: PropertyType | undefined, wiring: Wiring): Judgement {
  if (value.kind === 'flag') {
    // To JSON Schema a count is no rule for what is not a list.
    const needsValue = shape.tuple ?? shape.each ?? shape.values?.every((allowed) => allowed.value !== true);
    return { fit: needsValue ? mistyped(value, 'a value') : true, isSure: true };
  }
  // Most rows only give a type, and then the cells need no grouping.
  if (fitOf(undefined, shape) === true) return { fit: true, isSure: true };
  if (value.kind !== 'cells') return { fit: fitOf(plainDatum(value), shape), isSure: true };
  const { readings, isSure } = readingsOf(name, value, shape, type, wiring);
  const isNegative = value.groups.some((group) => group.some(({ number = 0 }) => number >= 2 ** (value.bits - 1)));
  // Without a type, the top bit may be a sign.
  const widths = !isNegative ? [0] : type?.startsWith('int') ? [value.bits] : [0, value.bits];
  let first: Fit;
  let isOpen = false;
  for (const reading of readings) {
    for (const bits of widths) {
      const fit = fitOf(datumOf(reading, bits), shape);
      if (fit === true) return { fit, isSure };
      isOpen ||= fit === undefined;
      first ??= fit;
    }
  }
  return { fit: isOpen ? undefined : first, isSure };
}

type Reading = Cell[] | Cell[][] | undefined;

/** The ways in which a validator may group some cells, the likeliest first. A value is at fault if it fits in none. */
function readingsOf(
  name: string,
  { groups }: Cells,
  shape: Shape,
  type: PropertyType | undefined,
  wiring: Wiring,
): { readings: Reading[]; isSure: boolean } {
  const settled = type === 'uint32-matrix' && isReferenceList(name) ? undefined : settledEntries(name, groups, wiring);
  if (settled) return { readings: [settled], isSure: true };
  const cells = allCells(groups);
  const hasMacro = cells.some(({ isMacro }) => isMacro);
  const isByTree = isGroupedByTree(name);
  if (isByTree && groups.length > 1 && groups.every((group) => group.length > 1))
    return { readings: [groups], isSure: false };
  if (hasMacro) return { readings: [undefined], isSure: true };
  const isFlat = /^u?int\d+(?:-array)?$/.test(type ?? '') && !isByTree && !isNested(shape);
  if (isFlat || (cells.length === 1 && !isNested(shape))) return { readings: [cells], isSure: true };
  const lengths =
    cells.length > MOST_CELLS_REGROUPED
      ? []
      : cells.map((_, at) => at + 1).filter((length) => cells.length % length === 0);
  return {
    readings: [groups, atReferences(cells), ...lengths.map((length) => inRuns(cells, length))],
    isSure: !isByTree,
  };
}

function isNested({ tuple, each, choices }: Shape): boolean {
  const isList = (entry: Shape | undefined): boolean => (entry?.count ?? entry?.tuple ?? entry?.each) !== undefined;
  return isList(each) || isList(tuple?.[0]) || (choices?.flat().some(isNested) ?? false);
}

function datumOf(reading: Reading, signedBits: number): Datum {
  const numberOf = ({ number }: Cell): Datum =>
    signedBits && number && number >= 2 ** (signedBits - 1) ? number - 2 ** signedBits : number;
  return reading?.map((entry) => {
    if (!Array.isArray(entry)) return numberOf(entry);
    return entry.some(({ isMacro }) => isMacro) ? undefined : entry.map(numberOf);
  });
}

function plainDatum(value: Value): Datum {
  if (value.kind === 'strings') return value.strings;
  return value.kind === 'cells' ? allCells(value.groups).map(({ number }) => number) : undefined;
}

/** The value as a type reads its bytes, or why it is not of that type. */
function asType(value: Value, type: PropertyType): Value | Misfit {
  if (type === 'flag') return value.kind === 'flag' ? value : mistyped(value, 'no value');
  if (type.includes('string')) {
    if (value.kind !== 'strings') return mistyped(value, type === 'string' ? 'a string' : 'strings');
    return type === 'string' && value.strings.length > 1 ? tooMany(`${value.strings.length} strings`) : value;
  }
  const bits = Number(/\d+/.exec(type)?.[0] ?? 32);
  if (value.kind === 'strings' && bits === 8 && type.includes('-')) return { kind: 'unknown' };
  if (value.kind !== 'cells')
    return type === 'prop-encoded-array' && value.kind === 'flag' ? value : mistyped(value, `a ${type}`);
  const cells = allCells(value.groups);
  if (cells.some(({ isMacro }) => isMacro)) return value.bits === bits ? value : { kind: 'unknown' };
  const length = (cells.length * value.bits) / bits;
  if (!Number.isInteger(length) || (length > 1 && !type.includes('-') && value.bits !== bits))
    return mistyped(value, `a ${type}, whose cells have ${bits} bits`, `cells of ${value.bits} bits`);
  if (length > 1 && !type.includes('-')) return tooMany(`${length} cells`);
  return value.bits === bits ? value : { kind: 'cells', bits, groups: [resized(cells, value.bits, bits)] };
}

function resized(cells: readonly Cell[], from: number, to: number): Cell[] {
  if (from > to) return cells.flatMap(() => Array.from({ length: from / to }, () => ({})));
  return inRuns(cells, to / from).map((parts) => {
    const number = parts.reduce((sum, part) => sum * 2 ** from + (part.number ?? Number.NaN), 0);
    return Number.isNaN(number) ? {} : { number };
  });
}

function mistyped(value: Value, wanted: string, has = value.kind === 'flag' ? 'nothing' : undefined): Misfit {
  return { explain: () => ({ of: 'value', has: has ?? shown(plainDatum(value)), wanted: `it takes ${wanted}` }) };
}

function tooMany(has: string): Misfit {
  return { explain: () => ({ of: 'count', has, wanted: 'it takes one' }) };
}
