import { allBindings } from '../catalog/bindings.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { VersionHistory } from '../catalog/history.ts';
import { append } from '../model/collections.ts';
import { compareBindings } from './compare.ts';
import { wordChange } from './describe.ts';

/** Compares two versions for their pages. */
export function historySince(since: string, older: Catalog, newer: Catalog): VersionHistory {
  const all = compareBindings(allBindings(older), allBindings(newer));
  const changes: VersionHistory['changes'] = new Map();
  for (const change of all) {
    const { binding, inheritedFrom, breaking, anchor } = change;
    // What is new in a shared schema is told on that schema's page, unless it can break a board.
    if (inheritedFrom !== undefined && !breaking) continue;
    append(changes, binding, { sentence: wordChange(change, (words) => `\`${words}\``), breaking, anchor });
  }
  const moves = all.flatMap(({ kind, before, binding }) =>
    kind === 'binding-moved' && typeof before === 'string' && before !== binding ? [{ from: before, to: binding }] : [],
  );
  return { since, changes, moves };
}
