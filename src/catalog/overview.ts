import type { Format } from '../model/document.ts';
import { type Catalog, propertiesOf } from './catalog.ts';
import { type Listed, listedAs, listingsOf, ownPages } from './listings.ts';

/** A tree in figures, for its home page and its list of vendors. */
export interface Overview {
  bindings: number;
  /** How many of them are in each format. */
  formats: Partial<Record<Format, number>>;
  compatibles: number;
  properties: number;
  subsystems: { name: string; count: number }[];
  vendors: { prefix: string; name?: string; count: number }[];
  /** Every page of a small tree; of a larger one, those that are in no subsystem. */
  listed: Listed[];
  /** Bindery's summaries of the core schemas. */
  core: { id: string; title: string }[];
}

const SMALL_TREE = 60;

/** Counts what a catalog holds. */
export function overviewOf(catalog: Catalog): Overview {
  const { folders, vendors, loose } = listingsOf(catalog);
  const pages = ownPages(catalog);
  const byFormat = Map.groupBy(pages, ({ summaries }) => summaries[0].format);
  return {
    bindings: pages.length,
    formats: Object.fromEntries(Array.from(byFormat, ([format, alike]) => [format, alike.length])),
    compatibles: countOwn(catalog.claims),
    properties: countOwn(propertiesOf(catalog)),
    subsystems: [...folders].flatMap(([name, below]) => (name.includes('/') ? [] : { name, count: below.length })),
    vendors: Array.from(vendors.values(), ({ prefix, name, pages: own }) => ({ prefix, name, count: own.length })),
    core: [...catalog.pages.values()].flatMap(({ summaries }) =>
      summaries.filter(({ builtIn }) => builtIn).map(({ id, title }) => ({ id, title })),
    ),
    listed: pages.length <= SMALL_TREE ? pages.map(listedAs) : loose,
  };
}

/** How many of an index's names come from the sources' own bindings. */
export function countOwn(index: ReadonlyMap<string, readonly { builtIn?: boolean }[]>): number {
  return [...index.values()].filter((all) => all.some(({ builtIn }) => !builtIn)).length;
}
