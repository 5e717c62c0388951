import { posix } from 'node:path';
import { append, compareText, distinct, remembered } from '../model/collections.ts';
import type { Format } from '../model/document.ts';
import { vendorOf } from '../model/names.ts';
import type { Catalog, Page } from './catalog.ts';

/** What listings and link previews need to know of a page. It is also the front matter of its MDX. */
export type Listed = {
  id: string;
  title: string;
  /** The start of its description, on one line. */
  summary: string;
  format: Format;
  /** The input file. */
  file: string;
  compatibles: string[];
};

/** A vendor prefix and the pages that have a compatible, or a file name, with it. */
export interface Vendor {
  prefix: string;
  name?: string;
  pages: Listed[];
}

/** A tree's pages, sorted for browsing. */
export interface Listings {
  vendors: Map<string, Vendor>;
  /** By folder, at any depth: every page below it. */
  folders: Map<string, Listed[]>;
  /** The pages that are in no folder. */
  loose: Listed[];
}

const sorted = new WeakMap<Catalog, Listings>();

/** A catalog's pages by vendor and by folder, sorted once for the site's pages and both search indexes. */
export function listingsOf(catalog: Catalog): Listings {
  return remembered(sorted, catalog, () => sortPages(catalog));
}

function sortPages(catalog: Catalog): Listings {
  const byPrefix = new Map<string, Listed[]>();
  const listings: Listings = { vendors: new Map(), folders: new Map(), loose: [] };
  for (const page of ownPages(catalog).sort((a, b) => compareText(a.id, b.id))) {
    const entry = listedAs(page);
    for (const prefix of prefixesOf(page)) append(byPrefix, prefix, entry);
    const folders = foldersOf(page.id);
    for (const folder of folders) append(listings.folders, folder, entry);
    if (folders.length === 0) listings.loose.push(entry);
  }
  for (const [prefix, pages] of [...byPrefix].sort(([a], [b]) => compareText(a.toLowerCase(), b.toLowerCase()))) {
    listings.vendors.set(prefix, { prefix, name: catalog.tree.vendors.get(prefix), pages });
  }
  return listings;
}

/** A page as a listing has it. */
export function listedAs({ summaries }: Page): Listed {
  const [{ id, title, summary, format, file }] = summaries;
  const names = summaries.flatMap(({ compatibles }) => compatibles.filter(({ fallbackOnly }) => !fallbackOnly));
  return { id, title, summary, format, file, compatibles: distinct(names.map(({ name }) => name)) };
}

/** The folders above a path, the outermost first. */
export function foldersOf(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) folders.push(path.slice(0, end));
  return folders;
}

/** The vendors that list a page. */
export function prefixesOf({ id, summaries }: Page): Set<string> {
  const names = summaries.flatMap(({ compatibles }) => compatibles.map(({ name }) => name.replace(/^\^/, '')));
  return new Set([...names, posix.basename(id)].flatMap((name) => vendorOf(name) ?? []));
}

/** The pages that the sources have a document for. The others have only Bindery's summary of a core schema. */
export function ownPages({ pages }: Pick<Catalog, 'pages'>): Page[] {
  return [...pages.values()].filter(({ summaries }) => !summaries[0].builtIn);
}
