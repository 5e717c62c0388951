import { remembered } from '../model/collections.ts';
import type { SourceDocument } from '../model/document.ts';
import { dependenciesAmong } from '../readers/dependencies.ts';
import { createReader } from '../readers/read.ts';
import { withCore } from '../sources/core.ts';
import type { CacheFolder } from './cache.ts';
import { digestOf } from './digest.ts';
import { keepPages, pageFinder } from './page-cache.ts';
import { type SavedPage, savePage } from './saved-page.ts';
/** Gets the saved model of a tree's pages, by id. */
export interface PageReader {
  ids: string[];
  /** The digest of the page's documents, and of all the others that they may be read from. */
  keyOf(id: string): string;
  cached(id: string): SavedPage | undefined;
  /** Takes some pages from the cache, reads the rest of them, and puts those there. */
  pagesAt(ids: readonly string[]): SavedPage[];
}

const digests = new WeakMap<SourceDocument, string>();

/** Opens a tree's documents, and the core schemas, without reading any yet. */
export function pageReader(own: readonly SourceDocument[], cache: CacheFolder): PageReader {
  const documents = withCore(own);
  const byId = Map.groupBy(documents, ({ id }) => id);
  const dependencies = dependenciesAmong(documents);
  const read = createReader(documents);
  const find = pageFinder(cache);
  const keys = new Map<string, string>();
  let everything: string | undefined;

  function inputsOf(document: SourceDocument): string {
    const others = dependencies.of(document);
    if (others !== 'all') return [document, ...others].map(documentDigest).join();
    everything ??= digestOf(documents.map(documentDigest).join());
    return documentDigest(document) + everything;
  }

  const keyOf = (id: string): string =>
    remembered(keys, id, () => digestOf((byId.get(id) ?? []).map(inputsOf).join(';')));
  return {
    ids: [...byId.keys()],
    keyOf,
    cached: (id) => find(keyOf(id)),
    pagesAt(ids) {
      const fresh: SavedPage[] = [];
      const readPage = (id: string): SavedPage => {
        const page = savePage(keyOf(id), (byId.get(id) ?? []).map(read));
        fresh.push(page);
        return page;
      };
      const pages = ids.map((id) => find(keyOf(id)) ?? readPage(id));
      keepPages(cache, fresh);
      return pages;
    },
  };
}

function documentDigest(document: SourceDocument): string {
  return remembered(digests, document, () => digestOf(JSON.stringify({ ...document, text: digestOf(document.text) })));
}
