import type { Place, Root } from '../model/document.ts';
import { bareName } from './addresses.ts';
import { type Catalog, findClaims, type Page, propertiesOf, type Selector } from './catalog.ts';
import type { Claim } from './claims.ts';
import { extentOf } from './extent.ts';
import type { PageChange, VersionHistory } from './history.ts';
import { type Listed, listingsOf, type Vendor } from './listings.ts';
import { textsMentioning } from './mentions.ts';
import { type Overview, overviewOf } from './overview.ts';
import { searchPartsOf } from './search-parts.ts';
import type { Definition } from './summary.ts';
import { type UsedStrings, usedStrings } from './used-strings.ts';

/**
 * All that a check or a page may ask of a catalog. Every question is made of strings and numbers, and every answer is plain data.
 * A build notes what each page asked, and draws the page again only when one of the answers has changed. So each
 * question answers for no more than its askers need.
 */
export function queriesOf(catalog: Catalog) {
  const { tree, usage, history, pages, claims } = catalog;
  const definitionsOf = (property: string): Definition[] => propertiesOf(catalog).get(bareName(property)) ?? [];
  const roots = tree.roots.map(
    (root): Root => ({ ...root, origin: root.origin && { ...root.origin, commit: undefined } }),
  );
  const namedBy = (id: string): string[] =>
    pages
      .get(id)
      ?.summaries.flatMap(({ compatibles }) => compatibles.map(({ name }) => name))
      .filter((name) => claims.has(name)) ?? [];
  return {
    roots: (): Root[] => roots,
    page: (id: string): Page | undefined => pages.get(id),
    titleOf: (id: string): string | undefined => pages.get(id)?.summaries[0].title,
    dependentsOf: (id: string): string[] => catalog.dependents.get(id) ?? [],
    resolveMention: catalog.resolveMention,

    /** By name, or failing that by a pattern. */
    claimsOn: (compatible: string): Claim[] => findClaims(catalog, compatible),
    claimsByName: (compatible: string): Claim[] => claims.get(compatible) ?? [],
    /** `claimsOn` for each string that a page names, as one question. */
    claimsOnThoseOf: (id: string): [string, Claim[]][] => namedBy(id).map((name) => [name, findClaims(catalog, name)]),
    /** The strings that a page and just one other name. */
    sharedBy: (id: string): string[] => namedBy(id).filter((name) => claims.get(name)?.length === 2),
    selectors: (): Selector[] => catalog.selectors,
    isCompatible: (name: string): boolean => claims.has(name),
    definitionsOf,
    isProperty: (name: string): boolean => definitionsOf(name).length > 0,
    /** Whether a binding that is for no one device defines it. */
    isCommonProperty: (name: string): boolean =>
      definitionsOf(name).some(({ id }) => pages.get(id)?.summaries[0].compatibles.length === 0),

    driversOf: (compatible: string): Place[] => usage.drivers.get(compatible) ?? [],
    boardsOf: (compatible: string): Place[] => usage.boards.get(compatible) ?? [],
    header: (name: string): Place | undefined => usage.headers.get(name),
    hasUsage: (): boolean => usage.boards.size + usage.drivers.size > 0,
    hasBoards: (): boolean => usage.boards.size > 0,
    stringsMatchedBy: (id: string): string[] => usedStrings(catalog).matched.get(id) ?? [],
    undocumented: (): UsedStrings['undocumented'] => usedStrings(catalog).undocumented,
    quotedIn: (compatible: string): string[] => usedStrings(catalog).quotedIn.get(compatible) ?? [],

    /** The ids of the texts that have a name as a word. */
    textsMentioning: (name: string): string[] => textsMentioning(tree, name),
    isWholeTree: (): boolean => extentOf(catalog).isWholeTree,
    hasFolder: (path: string): boolean => extentOf(catalog).folders.has(path),
    idsNamed: (name: string): string[] => extentOf(catalog).namesakes.get(name) ?? [],

    overview: (): Overview => overviewOf(catalog),
    folder: (path: string): Listed[] => listingsOf(catalog).folders.get(path) ?? [],
    vendor: (prefix: string): Vendor | undefined => listingsOf(catalog).vendors.get(prefix),

    searchParts: (): number => searchPartsOf(catalog).length,
    searchPart: (part: number): Page[] => searchPartsOf(catalog)[part] ?? [],

    changesTo: (id: string): { since: string; changes: PageChange[] } | undefined =>
      history && { since: history.since, changes: history.changes.get(id) ?? [] },
    movesOf: (id: string): VersionHistory['moves'] =>
      history?.moves.filter(({ from, to }) => from === id || to === id) ?? [],
  };
}

export type Queries = ReturnType<typeof queriesOf>;

/** One of the queries, whichever it is. */
export type Ask = (...values: unknown[]) => unknown;

/** The same queries, each through a wrapper that gives the same answers. */
export function wrapQueries(queries: Queries, wrap: (ask: Ask, name: keyof Queries) => Ask): Queries {
  return Object.fromEntries(
    Object.entries(queries).map(([name, ask]) => [name, wrap(ask as Ask, name as keyof Queries)]),
  ) as Queries;
}
