import { distinct } from '../model/collections.ts';
import { FORMATS, type SourceDocument, type Tree } from '../model/document.ts';
import type { Pool } from '../threads/pool.ts';
import type { Task } from '../threads/task.ts';
import { inBatches } from '../threads/task.ts';
import type { CacheFolder } from './cache.ts';
import { pageReader } from './page-reader.ts';
import { type SavedPage, summariesOf } from './saved-page.ts';

type Unread = [id: string, key: string];

/** Neighbours in a tree build on the same schemas, which a thread then parses only once. */
const BATCH = 50;

/** Reads pages that are not in the cache. */
export const READ_PAGES: Task<{ documents: readonly SourceDocument[]; cache: CacheFolder }, Unread[], SavedPage[]> = {
  name: 'read',
  start({ documents, cache }) {
    const { read } = pageReader(documents, cache);
    return (unread) => unread.map(([id, key]) => read(id, key));
  },
};

/** The saved model of every page of a tree. Only those that are neither `known` nor in the cache are read. */
export async function readPages(
  { documents }: Tree,
  cache: CacheFolder,
  pool: Pool,
  known: readonly SavedPage[] = [],
): Promise<SavedPage[]> {
  const reader = pageReader(documents, cache);
  const byKey = new Map(known.map((page) => [page.key, page]));
  const unread: Unread[] = [];
  // In this order half of the threads need only one reader.
  const byFormat = documents.toSorted((a, b) => FORMATS[a.format].rank - FORMATS[b.format].rank);
  for (const id of distinct(byFormat.map(({ id }) => id))) {
    const key = reader.keyOf(id);
    const page = byKey.get(key) ?? reader.cached(id);
    if (page) byKey.set(key, page);
    else unread.push([id, key]);
  }
  await pool.run(READ_PAGES, { documents, cache }, inBatches(unread, BATCH), (pages) => {
    for (const page of pages) {
      byKey.set(page.key, page);
      // The catalog needs them, and would have the other threads wait.
      summariesOf(page);
    }
  });
  return reader.ids.flatMap((id) => byKey.get(reader.keyOf(id)) ?? []);
}
