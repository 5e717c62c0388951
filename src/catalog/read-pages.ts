import { distinct } from '../model/collections.ts';
import { FORMATS, type SourceDocument, type Tree } from '../model/document.ts';
import { withCore } from '../sources/core.ts';
import type { Pool } from '../threads/pool.ts';
import { inBatches, type Task } from '../threads/task.ts';
import type { CacheFolder } from './cache.ts';
import { pageReader } from './page-reader.ts';
import { type SavedPage, share, summariesOf } from './saved-page.ts';

/** Neighbours in a tree build on the same schemas, which a thread then parses only once. */
const BATCH = 50;

/** Gets pages from the cache, or else reads them. */
export const READ_PAGES: Task<{ documents: readonly SourceDocument[]; cache: CacheFolder }, string[], SavedPage[]> = {
  name: 'read',
  start({ documents, cache }) {
    const { pagesAt } = pageReader(documents, cache);
    return (ids) => {
      const pages = pagesAt(ids);
      // Batch by batch, so that there are never two copies of the whole model.
      share(pages);
      return pages;
    };
  },
};

/** The saved model of every page of a tree. Only those that are neither `known` nor in the cache are read. */
export async function readPages(
  { documents }: Tree,
  cache: CacheFolder,
  pool: Pool,
  known: readonly SavedPage[] = [],
): Promise<SavedPage[]> {
  const { ids, keyOf, cached } = pageReader(documents, cache);
  const byKey = new Map(known.map((page) => [page.key, page]));
  // Where a sample finds nothing, the threads need not wait for every page to be looked up.
  const isNew = known.length === 0 && !ids.some((id, index) => index % BATCH === 0 && cached(id));
  const pages = new Map(ids.map((id) => [id, isNew ? undefined : (byKey.get(keyOf(id)) ?? cached(id))]));
  // In this order half of the threads need only one reader.
  const byFormat = withCore(documents).toSorted((a, b) => FORMATS[a.format].rank - FORMATS[b.format].rank);
  const unread = distinct(byFormat.map(({ id }) => id)).filter((id) => !pages.get(id));
  await pool.run(READ_PAGES, { documents, cache }, inBatches(unread, BATCH), (read) => {
    // This also opens the summaries, which the catalog would have the other threads wait for.
    for (const page of read) pages.set(summariesOf(page)[0].id, page);
  });
  return [...pages.values()].filter((page) => page !== undefined);
}
