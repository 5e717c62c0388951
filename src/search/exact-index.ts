import { type Catalog, propertiesOf } from '../catalog/catalog.ts';
import { type Listings, listingsOf } from '../catalog/listings.ts';
import type { Summary } from '../catalog/summary.ts';
import { append, compareText } from '../model/collections.ts';
import { forgeLink } from '../sources/forge.ts';
import { bindingSummary, compatibleEntries, patternEntries } from './compatible-entries.ts';
import {
  type BindingRow,
  type BindingSummary,
  type BoardUse,
  type CompatibleEntry,
  type IndexFiles,
  indexPath,
  keyOf,
  type NameRow,
} from './index-format.ts';

/** Entries and their claims in one shard, which makes it about 3 KB compressed. */
const SHARD_WEIGHT = 400;

interface Shard {
  lowestKey: string;
  entries: CompatibleEntry[];
}

type Write = <File extends keyof IndexFiles>(file: File, content: IndexFiles[File]) => void;

/** The exact index of identifiers, as files by their path below a version's root. */
export function exactIndexFiles(catalog: Catalog): Map<string, string> {
  const files = new Map<string, string>();
  const write: Write = (file, content) => files.set(indexPath(file), JSON.stringify(content));
  const entries = compatibleEntries(catalog);
  const listings = listingsOf(catalog);
  writeShards(catalog, entries, write);
  writeNameLists(catalog, entries, write);
  write('bindings', bindingRows(catalog, vendorsByPage(listings)));
  write('patterns', patternEntries(catalog));
  write('facets', facetsOf(listings));
  return files;
}

function writeShards(catalog: Catalog, all: CompatibleEntry[], write: Write): void {
  const shards = inShards(all);
  const lowestKeys = shards.map(({ lowestKey }) => lowestKey);
  write('shards', lowestKeys);
  for (const [number, { entries }] of shards.entries()) {
    write(`compatibles/${number}`, entries);
    const undocumented = entries.filter(({ claims }) => claims.length === 0);
    const uses = undocumented.map(({ name }): [string, BoardUse[]] => [name, boardUses(catalog, name)]);
    if (uses.length > 0) write(`boards/${number}`, uses);
  }
}

/** Cuts sorted entries into runs. Names that differ only in case stay together. */
function inShards(entries: CompatibleEntry[]): Shard[] {
  let shard: Shard = { lowestKey: '', entries: [] };
  const shards = [shard];
  let weight = 0;
  let previousKey = '';
  for (const entry of entries) {
    const key = keyOf(entry.name);
    if (weight >= SHARD_WEIGHT && key !== previousKey) {
      shard = { lowestKey: shortestAbove(previousKey, key), entries: [] };
      shards.push(shard);
      weight = 0;
    }
    shard.entries.push(entry);
    weight += 1 + entry.claims.length;
    previousKey = key;
  }
  return shards;
}

/** The shortest start of `key` that sorts after `lower`. */
function shortestAbove(lower: string, key: string): string {
  let shared = 0;
  while (lower[shared] === key[shared]) shared++;
  return key.slice(0, shared + 1);
}

function boardUses({ usage, tree }: Catalog, name: string): BoardUse[] {
  return (usage.boards.get(name) ?? []).map(({ root, path, line }) => {
    const top = tree.roots[root];
    return { path, line, href: top && forgeLink(top, path, line) };
  });
}

function writeNameLists(catalog: Catalog, entries: CompatibleEntry[], write: Write): void {
  const places = new Map(summariesIn(catalog).map(({ id, format }, place) => [`${format}:${id}`, place]));
  const placeOf = ({ id, format }: Pick<BindingSummary, 'id' | 'format'>): number =>
    places.get(`${format}:${id}`) ?? -1;
  const compatibles = entries.map(({ name, claims }): NameRow => {
    const via = claims[0]?.via;
    const alike = claims.filter((claim) => claim.via?.name === via?.name).map(placeOf);
    return via ? [name, alike, via] : [name, alike];
  });
  const properties = [...propertiesOf(catalog)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, definitions]): NameRow => [definitions[0]?.name ?? name, definitions.map(placeOf)]);
  write('compatibles', compatibles);
  write('properties', properties);
}

function summariesIn({ pages }: Catalog): Summary[] {
  return [...pages.values()].flatMap(({ summaries }) => summaries);
}

function bindingRows(catalog: Catalog, vendors: Map<string, string[]>): BindingRow[] {
  return summariesIn(catalog)
    .map(bindingSummary)
    .map(({ id, title, format }) => [id, title, format, vendors.get(id) ?? []]);
}

/** The vendors and the top folders that have a listing. */
function facetsOf({ vendors, folders }: Listings): IndexFiles['facets'] {
  return {
    vendors: Array.from(vendors.values(), ({ prefix, name = '' }) => [prefix, name]),
    subsystems: [...folders.keys()].filter((folder) => !folder.includes('/')).sort(compareText),
  };
}

/** By id, the vendors that list a page. The vendor filter finds it under the same ones. */
function vendorsByPage({ vendors }: Listings): Map<string, string[]> {
  const prefixes = new Map<string, string[]>();
  for (const { prefix, pages } of vendors.values()) {
    for (const { id } of pages) append(prefixes, id, prefix);
  }
  return prefixes;
}
