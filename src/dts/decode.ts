import { attachedMemory, remembered } from '../model/collections.ts';
import { evaluate } from './expression.ts';
import type { DtsCell, DtsProperty, DtsValue } from './tree.ts';

/** A number, a phandle, or with neither something that is not known. */
export interface Cell {
  number?: number;
  /** What a phandle refers to. */
  target?: string;
  /** It is a macro that was not expanded, and may stand for any number of cells. */
  isMacro?: true;
}

/** A property's value, as far as the source settles it. */
export type Value =
  | { kind: 'flag' }
  /** The path of a node is a string too, but not a known one. */
  | { kind: 'strings'; strings: (string | undefined)[] }
  /** Each group is what one pair of brackets holds. */
  | { kind: 'cells'; bits: number; groups: Cell[][] }
  | { kind: 'unknown' };

const known = attachedMemory<DtsProperty, Value>();

/** The value of a property, with its expressions worked out. */
export function decoded(property: DtsProperty): Value {
  return remembered(known, property, () => decode(property.values));
}

/** The number of a property that is one cell. */
export function numberIn(property: DtsProperty | undefined): number | undefined {
  const value = property && decoded(property);
  const [only, another] = value?.kind === 'cells' ? allCells(value.groups) : [];
  return another ? undefined : only?.number;
}

/** The cells of all groups in a row. Most values have one group, and `flat` is slow. */
export function allCells(groups: readonly Cell[][]): Cell[] {
  return (groups.length === 1 && groups[0]) || groups.flat();
}

function decode(all: readonly DtsValue[]): Value {
  const values = all.filter((value) => value.kind !== 'cells' || value.cells.length > 0);
  if (values.length === 0) return { kind: 'flag' };
  if (values.every(({ kind }) => kind === 'string' || kind === 'reference'))
    return {
      kind: 'strings',
      strings: values.flatMap((value) => (value.kind === 'string' ? stringsIn(value.text) : [undefined])),
    };
  const [bits, otherWidth] = new Set(values.map((value) => (value.kind === 'cells' ? value.bits : 8)));
  const groups = values.map(cellsIn);
  const isKnown = bits !== undefined && otherWidth === undefined && groups.every((group) => group !== undefined);
  return isKnown ? { kind: 'cells', bits, groups } : { kind: 'unknown' };
}

function stringsIn(text: string): string[] {
  return text.includes('\\') ? text.split(/\\0(?![0-7])/).map((part) => part.replace(/\\(["\\])/g, '$1')) : [text];
}

function cellsIn(value: DtsValue): Cell[] | undefined {
  if (value.kind === 'cells') return value.cells.map((cell) => cellOf(cell, value.bits));
  const digits = value.kind === 'bytes' ? value.text.replace(/[\s[\]]/g, '') : '';
  if (!/^[\da-f]+$/i.test(digits)) return undefined;
  return digits.match(/..?/g)?.map((byte) => ({ number: Number.parseInt(byte, 16) }));
}

function cellOf(cell: DtsCell, bits: number): Cell {
  if (cell.kind === 'number') return { number: cell.value };
  if (cell.kind === 'reference') return { target: cell.target };
  const value = evaluate(cell.text);
  if (value !== undefined) return { number: Number(BigInt.asUintN(bits, value)) };
  return cell.text.startsWith('(') ? {} : { isMacro: true };
}
