import type { DtsCell, DtsProperty, DtsValue } from '../../../dts/tree.ts';
import type { PropertyType } from '../../../model/values/shape.ts';

/** The one type that fits every setting in the examples. One entry in one and several in another make a list. */
export function typeShown(settings: readonly DtsProperty[]): PropertyType | undefined {
  const types = new Set(settings.map(({ values }) => typeOfValues(values)));
  const [first, second, third] = [...types].filter((type) => type !== undefined).sort();
  if (!second) return first;
  return !third && second === `${first}-array` ? second : undefined;
}

/** The cells of a value, whichever brackets they stand in. */
export function cellsOf(values: readonly DtsValue[]): DtsCell[] {
  return values.flatMap((value) => (value.kind === 'cells' ? value.cells : []));
}

function typeOfValues(values: readonly DtsValue[]): PropertyType | undefined {
  const [first] = values;
  if (!first) return 'flag';
  if (values.some(({ kind }) => kind !== first.kind)) return undefined;
  if (first.kind === 'string') return values.length > 1 ? 'string-array' : 'string';
  if (first.kind === 'bytes') return 'uint8-array';
  return first.kind === 'cells' ? typeOfCells(cellsOf(values), first.bits) : undefined;
}

function typeOfCells(cells: readonly DtsCell[], width: number): PropertyType | undefined {
  const many = cells.length > 1 ? '-array' : '';
  if (cells.some(({ kind }) => kind === 'reference')) return `phandle${many}`;
  // A word in lower case is a placeholder, which may stand for anything.
  if (cells.length === 0 || cells.some(({ kind, text }) => kind === 'expression' && /^[a-z]/.test(text)))
    return undefined;
  const bits = ([8, 16, 64] as const).find((known) => known === width) ?? 32;
  const sign = cells.some(({ text }) => /^\(?-\d/.test(text)) ? 'int' : 'uint';
  return `${sign}${bits}${many}`;
}
