// Pages lie in the cache in packs, since a file for each costs more than reading a small one again. A list says which
// pack has which. It is only a hint: a pack has the keys of its pages, and a checksum.

import { deserialize, serialize } from 'node:v8';
import { remembered } from '../model/collections.ts';
import { addToList, type CacheFolder, linesOfList, readCached, writeCached } from './cache.ts';
import { digestOf } from './digest.ts';
import type { SavedPage } from './saved-page.ts';

/** Gives a function that finds a page among those that the cache has at its first call. */
export function pageFinder(cache: CacheFolder): (key: string) => SavedPage | undefined {
  const packs = new Map<string, SavedPage[]>();
  let packOf: Map<string, string> | undefined;
  return (key) => {
    packOf ??= packsByKey(cache);
    const name = packOf.get(key);
    if (name === undefined) return undefined;
    return remembered(packs, name, () => pagesIn(readCached(cache, `pack-${name}`))).find((page) => page.key === key);
  };
}

/** Puts some pages in the cache. */
export function keepPages(cache: CacheFolder, pages: readonly SavedPage[]): void {
  if (cache === undefined || pages.length === 0) return;
  const keys = pages.map(({ key }) => key).join(' ');
  const name = digestOf(keys);
  writeCached(cache, `pack-${name}`, serialize(pages));
  addToList(cache, `${name} ${keys}`);
}

function packsByKey(cache: CacheFolder): Map<string, string> {
  const packOf = new Map<string, string>();
  for (const line of linesOfList(cache)) {
    const [name = '', ...keys] = line.split(' ');
    if (/^[\da-f]+$/.test(name)) for (const key of keys) packOf.set(key, name);
  }
  return packOf;
}

function pagesIn(pack: Buffer | undefined): SavedPage[] {
  return pack ? deserialize(pack) : [];
}
