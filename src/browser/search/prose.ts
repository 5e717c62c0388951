import type { Addresses } from '../../catalog/addresses.ts';
import { excerptParts, holdsWords } from '../../search/excerpt.ts';
import type { Filters } from '../../search/filters.ts';
import { bindingsOf, type Hit } from '../../search/hits.ts';
import { loadingOnce, type SearchIndex } from '../../search/index-reader.ts';
import { tidy } from '../../search/query.ts';

const EXCERPTS = { excerptLength: 26, excerptEllipsis: '…' };

interface PagefindPage {
  raw_url: string;
  content: string;
  excerpt: string;
  meta: { title: string };
}

interface Pagefind {
  options(options: typeof EXCERPTS): Promise<void>;
  mergeIndex(folder: string, options: typeof EXCERPTS): Promise<void>;
  search(
    text: string,
    options: { filters: Filters & { page?: { none: string[] } } },
  ): Promise<{ results: { data(): Promise<PagefindPage> }[] }>;
}

const loaded = loadingOnce(load);

/** A result whose excerpt is fetched only if it is shown. */
export type PendingHit = () => Promise<Hit>;

/** Searches the bindings' prose, but for the pages that `listed` leads to. Pagefind is loaded by the first call. */
export async function searchProse(
  index: SearchIndex,
  text: string,
  listed: Hit[],
  filters: Filters = {},
): Promise<PendingHit[]> {
  const pagefind = await loaded(index);
  const none = bindingsOf(listed);
  const { results } = await pagefind.search(tidy(text), {
    filters: none.length > 0 ? { ...filters, page: { none } } : filters,
  });
  const best = await results[0]?.data();
  if (!best || !holdsWords(best.content, tidy(text))) return [];
  return results.map((result) => async () => proseHit(index.addresses, await result.data()));
}

async function load({ addresses, pagefindParts }: SearchIndex): Promise<Pagefind> {
  const [first, ...others] = (await pagefindParts()).map((folder) => addresses.root + folder);
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${first}pagefind.js`);
  await pagefind.options(EXCERPTS);
  await Promise.all(others.map((folder) => pagefind.mergeIndex(folder, EXCERPTS)));
  return pagefind;
}

function proseHit(addresses: Addresses, { raw_url, excerpt, meta }: PagefindPage): Hit {
  const id = decodeURIComponent(raw_url.slice('bindings/'.length, -1));
  return { kind: 'prose', name: id, href: addresses.binding(id), detail: meta.title, excerpt: excerptParts(excerpt) };
}
