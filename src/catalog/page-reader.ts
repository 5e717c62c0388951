import { remembered } from '../model/collections.ts';
import type { SourceDocument } from '../model/document.ts';
import { dependenciesAmong } from '../readers/dependencies.ts';
import { createReader } from '../readers/read.ts';
import type { CacheFolder } from './cache.ts';
import { readCached, writeCached } from './cache.ts';
import { digestOf } from './digest.ts';
import type { SavedPage } from './saved-page.ts';
import { savePage } from './saved-page.ts';
/** Gets the saved model of a tree's pages, by id. */
export interface PageReader {
  ids: string[];
  /** The digest of the page's documents, and of all the others that they may be read from. */
  keyOf(id: string): string;
  cached(id: string): SavedPage | undefined;
  /** Reads the page's documents, and puts the result in the cache. */
  read(id: string): SavedPage;
}

const digests = new WeakMap<SourceDocument, string>();

/** Opens a tree's documents without reading any yet. */
export function pageReader(documents: readonly SourceDocument[], cache: CacheFolder): PageReader {
  const byId = Map.groupBy(documents, ({ id }) => id);
  const dependencies = dependenciesAmong(documents);
  const read = createReader(documents);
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
    cached(id) {
      const bytes = readCached(cache, keyOf(id));
      return bytes && { key: keyOf(id), bytes };
    },
    read(id) {
      const page = savePage(keyOf(id), (byId.get(id) ?? []).map(read));
      writeCached(cache, page.key, page.bytes);
      return page;
    },
  };
}

function documentDigest(document: SourceDocument): string {
  return remembered(digests, document, () => digestOf(JSON.stringify({ ...document, text: digestOf(document.text) })));
}
