import { crc32 } from 'node:zlib';
import { remembered } from '../model/collections.ts';
import type { Catalog, Page } from './catalog.ts';

const PAGES_PER_PART = 1500;
/** A search fetches something from every part. */
const MOST_PARTS = 16;
const parts = new WeakMap<Catalog, Page[][]>();

/**
 * A catalog's pages, in the parts that Pagefind indexes one by one, so that a change costs one part and not all.
 * A page's part follows from its id, which keeps the parts alike and leaves them be when others come or go.
 */
export function searchPartsOf(catalog: Catalog): Page[][] {
  return remembered(parts, catalog, () => {
    const count = Math.min(2 ** Math.max(0, Math.ceil(Math.log2(catalog.pages.size / PAGES_PER_PART))), MOST_PARTS);
    const byPart = Map.groupBy(catalog.pages.values(), ({ id }) => crc32(id) % count);
    return [...byPart].sort(([a], [b]) => a - b).map(([, pages]) => pages);
  });
}
