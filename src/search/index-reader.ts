import type { Addresses } from '../catalog/addresses.ts';
import { remembered } from '../model/collections.ts';
import type { Matchable } from '../model/match.ts';
import {
  type BindingSummary,
  type BoardUse,
  type CompatibleEntry,
  type Facets,
  type IndexFiles,
  indexPath,
  keyOf,
  type NameRow,
  type PatternEntry,
} from './index-format.ts';

/** Fetches one address of the site and parses it. */
type FetchJson = (address: string) => Promise<unknown>;

export interface ListedBinding extends BindingSummary {
  vendors: string[];
}

export interface ListedName {
  name: string;
  key: string;
  bindings: ListedBinding[];
  via?: Matchable;
}

/** One version's exact index. Each file is fetched when it is first needed, and once. */
export interface SearchIndex {
  addresses: Addresses;
  /** The entries of this name, in any letter case. */
  named(name: string): Promise<CompatibleEntry[]>;
  /** The first entries that start with this text, in any letter case: as many as two shards hold. */
  startingWith(text: string): Promise<CompatibleEntry[]>;
  /** Only for a name whose entry has no claims. */
  boardUses(name: string): Promise<BoardUse[]>;
  patterns(): Promise<PatternEntry[]>;
  facets(): Promise<Facets>;
  pagefindParts(): Promise<string[]>;
  bindings(): Promise<ListedBinding[]>;
  compatibles(): Promise<ListedName[]>;
  properties(): Promise<ListedName[]>;
}

/** Opens the index below `addresses.root`. */
export function openIndex(addresses: Addresses, fetchJson: FetchJson): SearchIndex {
  const fetched = loadingOnce((file: keyof IndexFiles) => fetchJson(addresses.page(indexPath(file))));
  const read = <File extends keyof IndexFiles>(file: File): Promise<IndexFiles[File]> =>
    fetched(file) as Promise<IndexFiles[File]>;
  const shardOf = async (key: string): Promise<number> =>
    (await read('shards')).findLastIndex((lowest) => lowest <= key);
  const bindings = loadingOnce<void, ListedBinding[]>(async () =>
    (await read('bindings')).map(([id, title, format, vendors]) => ({ id, title, format, vendors })),
  );
  const names = loadingOnce(async (file: 'compatibles' | 'properties') =>
    listedNames(...(await Promise.all([read(file), bindings()]))),
  );
  return {
    addresses,
    async named(name) {
      const key = keyOf(name);
      return (await read(`compatibles/${await shardOf(key)}`)).filter((entry) => keyOf(entry.name) === key);
    },
    async startingWith(text) {
      const key = keyOf(text);
      const first = await shardOf(key);
      const shards = (await read('shards'))[first + 1]?.startsWith(key) ? [first, first + 1] : [first];
      const entries = await Promise.all(shards.map((shard) => read(`compatibles/${shard}`)));
      return entries.flat().filter((entry) => keyOf(entry.name).startsWith(key));
    },
    boardUses: async (name) => new Map(await read(`boards/${await shardOf(keyOf(name))}`)).get(name) ?? [],
    patterns: () => read('patterns'),
    facets: () => read('facets'),
    pagefindParts: () => read('pagefind'),
    bindings: () => bindings(),
    compatibles: () => names('compatibles'),
    properties: () => names('properties'),
  };
}

function listedNames(rows: NameRow[], bindings: ListedBinding[]): ListedName[] {
  return rows.map(([name, places, via]) => ({
    name,
    key: keyOf(name),
    bindings: places.flatMap((place) => bindings[place] ?? []),
    via,
  }));
}

/** Loads once for each key. A failure is forgotten, so that the next query tries again. */
export function loadingOnce<Key, Value>(load: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const loaded = new Map<Key, Promise<Value>>();
  return (key) =>
    remembered(loaded, key, () => {
      const value = load(key);
      value.catch(() => loaded.delete(key));
      return value;
    });
}
