import { append, compareText, remembered } from '../model/collections.ts';
import { type Catalog, findClaims } from './catalog.ts';

/** The strings in drivers and board files that no binding names outright. */
export interface UsedStrings {
  /** By id: those that the page's pattern or template matches. */
  matched: Map<string, string[]>;
  /** Those that boards use and nothing documents, the most used first. */
  undocumented: { name: string; boards: number }[];
  /** By undocumented string: the ids of the bindings that quote it all the same, in an example, say. */
  quotedIn: Map<string, string[]>;
}

const sorted = new WeakMap<Catalog, UsedStrings>();

/** Sorts the tree's strings once for each catalog. */
export function usedStrings(catalog: Catalog): UsedStrings {
  return remembered(sorted, catalog, () => sortStrings(catalog));
}

function sortStrings(catalog: Catalog): UsedStrings {
  const { boards, drivers } = catalog.usage;
  const used: UsedStrings = { matched: new Map(), undocumented: [], quotedIn: new Map() };
  for (const name of new Set([...boards.keys(), ...drivers.keys()])) {
    if (catalog.claims.has(name)) continue;
    const claims = findClaims(catalog, name);
    for (const { id } of claims) append(used.matched, id, name);
    const files = new Set(boards.get(name)?.map(({ path }) => path));
    if (claims.length === 0 && files.size > 0) used.undocumented.push({ name, boards: files.size });
  }
  used.undocumented.sort((a, b) => b.boards - a.boards || compareText(a.name, b.name));
  const undocumented = new Set(used.undocumented.map(({ name }) => name));
  for (const { id, text } of undocumented.size > 0 ? catalog.tree.documents : []) {
    for (const quoted of new Set(text.match(/(?<=")[\w,.+-]{1,120}(?=")/g))) {
      if (undocumented.has(quoted)) append(used.quotedIn, quoted, id);
    }
  }
  return used;
}
