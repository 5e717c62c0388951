// A compiled property is a run of cells. How they make entries follows from the nodes around it, or is not known.

import { allCells, type Cell } from '../../dts/decode.ts';
import { standardProperty } from '../../model/standard.ts';

/** What the cells of a node's properties are grouped by. */
export interface Wiring {
  /** A number of this node, or of the one that a reference leads to, such as `#clock-cells`. */
  cellsOf(name: string, target?: string): number | undefined;
  cellsOfParent(name: string): number | undefined;
  interruptCells(): number | undefined;
}

/** The providers' counts whose names do not follow from those of the lists. */
const PROVIDER_CELLS = new Map([
  ['assigned-clocks', '#clock-cells'],
  ['assigned-clock-parents', '#clock-cells'],
  ['interrupts-extended', '#interrupt-cells'],
  ['mboxes', '#mbox-cells'],
  ['sound-dai', '#sound-dai-cells'],
  ['msi-parent', '#msi-cells'],
]);
const GPIOS = /(?:^|[,-])(?<!\bnr-|\bnum-)gpios?$/;

/** Whether the tree, and not the binding, says how a property's cells make entries. */
export function isGroupedByTree(name: string): boolean {
  return /^(?:reg|(?:dma-)?ranges|interrupts)$/.test(name);
}

/** The entries of a property, where the tree settles them. */
export function settledEntries(name: string, groups: readonly Cell[][], wiring: Wiring): Cell[][] | undefined {
  if (isReferenceList(name)) return referenceEntries(name, groups, wiring);
  const length = isGroupedByTree(name) ? entryLength(name, wiring) : undefined;
  if (!length) return undefined;
  const cells = allCells(groups);
  // Where each pair of brackets has the length of an entry, each macro is one cell.
  const isCounted = !cells.some(({ isMacro }) => isMacro) || groups.every((group) => group.length === length);
  return isCounted ? inRuns(cells, length) : undefined;
}

/** The name of the property in which a provider says how many cells follow its phandle in a list. */
export function providerCellsOf(name: string): string {
  return PROVIDER_CELLS.get(name) ?? (GPIOS.test(name) ? '#gpio-cells' : `#${name.replace(/s$/, '')}-cells`);
}

/** Whether a property is a standard list of phandles with their arguments. */
export function isReferenceList(name: string): boolean {
  const isPlural = name.endsWith('s') || PROVIDER_CELLS.has(name);
  return GPIOS.test(name) || (isPlural && standardProperty(name)?.type === 'phandle-array');
}

/** Cells in runs that each start at a phandle. */
export function atReferences(cells: readonly Cell[]): Cell[][] {
  const entries: Cell[][] = [];
  for (const cell of cells) {
    if (cell.target !== undefined || entries.length === 0) entries.push([]);
    entries.at(-1)?.push(cell);
  }
  return entries;
}

/** A list in runs of one length. The last may be short. */
export function inRuns<Item>(items: readonly Item[], length: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, at) =>
    items.slice(at * length, (at + 1) * length),
  );
}

function entryLength(name: string, wiring: Wiring): number | undefined {
  if (name === 'interrupts') return wiring.interruptCells();
  const parts =
    name === 'reg'
      ? [wiring.cellsOfParent('#size-cells')]
      : [wiring.cellsOf('#address-cells'), wiring.cellsOf('#size-cells')];
  const length = [wiring.cellsOfParent('#address-cells'), ...parts].reduce(
    (sum: number, part) => sum + (part ?? Number.NaN),
    0,
  );
  return Number.isNaN(length) ? undefined : length;
}

/** A lone 0 is an entry that is left empty. Only a mailbox ever takes a phandle as its argument. */
function referenceEntries(name: string, groups: readonly Cell[][], wiring: Wiring): Cell[][] | undefined {
  const entries: Cell[][] = [];
  /** How many arguments the latest phandle still takes, if that is known. */
  let room: number | undefined = 0;
  for (const group of groups) {
    const isEmpty = group.every(({ number }) => number === 0);
    for (const [index, cell] of group.entries()) {
      const { target, number } = cell;
      const mayBeArgument: boolean = name === 'mboxes' && room !== 0 && entries.at(-1)?.length === 1;
      if (target !== undefined && mayBeArgument && room === undefined) return undefined;
      const startsEntry: boolean = target === undefined ? number === 0 && (isEmpty || room === 0) : !mayBeArgument;
      if (!startsEntry && index === 0 && target === undefined) return undefined;
      if (startsEntry) entries.push([]);
      entries.at(-1)?.push(cell);
      if (startsEntry) room = target === undefined ? 0 : wiring.cellsOf(providerCellsOf(name), target);
      else room &&= cell.isMacro ? undefined : room - 1;
    }
  }
  // A path has two ends, but for the one to memory of a device's DMA.
  return name === 'interconnects' ? inRuns(entries, 2).map((ends) => ends.flat()) : entries;
}
