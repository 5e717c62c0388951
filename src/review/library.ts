import { allBindings, openClaim } from '../catalog/bindings.ts';
import type { CacheFolder } from '../catalog/cache.ts';
import { type Catalog, NO_USAGE, openCatalog } from '../catalog/catalog.ts';
import { pageReader } from '../catalog/page-reader.ts';
import { type Queries, queriesOf } from '../catalog/queries.ts';
import { type SavedPage, summariesOf } from '../catalog/saved-page.ts';
import type { Binding, Compatible } from '../model/binding.ts';
import { distinct } from '../model/collections.ts';
import type { SourceDocument, Tree } from '../model/document.ts';
import { readerOf } from '../readers/read.ts';

/** A claim with the binding that makes it. */
export interface OpenedClaim {
  binding: Binding;
  compatible: Compatible;
  isFallback: boolean;
}

/** A tree whose documents are read only when they may hold an answer. Its bindings lack their linked rows. */
export interface Library {
  tree: Tree;
  /** A catalog of just these pages. */
  catalogOf(ids: Iterable<string>): Catalog;
  /** The bindings of just these pages, with the anchors that they have on the site. */
  bindingsOf(ids: Iterable<string>): Binding[];
  /** The bindings that document a compatible, as the whole catalog would find them. */
  claimsOf(name: string): OpenedClaim[];
}

/** Opens a tree without reading any of its documents yet. */
export function openLibrary(tree: Tree, cache?: CacheFolder): Library {
  const reader = pageReader(tree.documents, cache);
  const known = new Set(reader.ids);
  const pages = new Map<string, SavedPage>();
  const catalogOf = (ids: Iterable<string>): Catalog => {
    const wanted = distinct(ids).filter((id) => known.has(id));
    for (const page of reader.pagesAt(wanted.filter((id) => !pages.has(id)))) pages.set(summariesOf(page)[0].id, page);
    return openCatalog({ tree, usage: NO_USAGE, pages: wanted.flatMap((id) => pages.get(id) ?? []) });
  };
  const among = (mayClaim: (document: SourceDocument) => boolean): Queries =>
    queriesOf(catalogOf(tree.documents.filter(mayClaim).map(({ id }) => id)));

  return {
    tree,
    catalogOf,
    bindingsOf: (ids) => allBindings(catalogOf(ids)),
    claimsOf(name) {
      const mayName = (document: SourceDocument): boolean => readerOf(document).mayName(document.text, name);
      const naming = among(mayName);
      const isSettled = naming.claimsByName(name).some(({ isFallback }) => !isFallback);
      const catalog = isSettled ? naming : among((each) => mayName(each) || readerOf(each).mayMatch(each.text, name));
      return catalog.claimsOn(name).map((claim) => ({ ...openClaim(claim, catalog), isFallback: claim.isFallback }));
    },
  };
}
