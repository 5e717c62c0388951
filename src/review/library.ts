import { allBindings } from '../catalog/bindings.ts';
import type { CacheFolder } from '../catalog/cache.ts';
import { type Catalog, openCatalog } from '../catalog/catalog.ts';
import { pageReader } from '../catalog/page-reader.ts';
import { queriesOf } from '../catalog/queries.ts';
import { savedModel } from '../catalog/saved-model.ts';
import { type SavedPage, summariesOf } from '../catalog/saved-page.ts';
import { Shelf } from '../checks/node/shelf.ts';
import type { Binding } from '../model/binding.ts';
import { distinct } from '../model/collections.ts';
import type { SourceDocument, Tree } from '../model/document.ts';
import { readerOf } from '../readers/read.ts';
import type { Reader } from '../readers/reader.ts';
import { withCore } from '../sources/core.ts';
import { withoutExtension } from '../sources/file-names.ts';

/** A tree whose documents are read only when they may hold an answer. */
export interface Library {
  tree: Tree;
  /** A catalog of just these pages. */
  catalogOf(ids: Iterable<string>): Catalog;
  /** The bindings of just these pages, with the anchors that they have on the site and without their linked rows. */
  bindingsOf(ids: Iterable<string>): Binding[];
  /** The pages that a name may mean: an id, a file, or the end of either. */
  idsNamed(name: string): string[];
  /** The pages that document some compatibles, as the whole catalog would find them, and those that pick their nodes by a test. */
  shelfFor(compatibles: readonly string[], withSelectors?: boolean): Shelf;
}

/** Opens a tree without reading any of its documents yet. */
export function openLibrary(tree: Tree, cache?: CacheFolder): Library {
  const reader = pageReader(tree.documents, cache);
  const known = new Set(reader.ids);
  const pages = new Map<string, SavedPage>();
  const catalogOf = (ids: Iterable<string>): Catalog => {
    const wanted = distinct(ids).filter((id) => known.has(id));
    for (const page of reader.pagesAt(wanted.filter((id) => !pages.has(id)))) pages.set(summariesOf(page)[0].id, page);
    return openCatalog(
      savedModel(
        tree,
        wanted.flatMap((id) => pages.get(id) ?? []),
      ),
    );
  };
  const documents = withCore(tree.documents);
  const idsWhere = (test: (document: SourceDocument, reader: Reader) => boolean): string[] =>
    documents.filter((document) => test(document, readerOf(document))).map(({ id }) => id);
  const claimantsOf = (name: string): string[] => {
    const naming = idsWhere(({ text }, { mayName }) => mayName(text, name));
    const isSettled = catalogOf(naming)
      .claims.get(name)
      ?.some(({ isFallback }) => !isFallback);
    return isSettled ? naming : [...naming, ...idsWhere(({ text }, { mayMatch }) => mayMatch(text, name))];
  };

  return {
    tree,
    catalogOf,
    bindingsOf: (ids) => allBindings(catalogOf(ids)),
    idsNamed(name) {
      const path = withoutExtension(name).replace(/^(?:.*\/)?bindings\/|^\/(?=.)/, '');
      return known.has(path) ? [path] : reader.ids.filter((id) => id.endsWith(`/${path}`) && path !== name);
    },
    shelfFor(compatibles, withSelectors = true) {
      const selectors = withSelectors ? idsWhere(({ text }, { maySelect }) => maySelect(text)) : [];
      const catalog = catalogOf([...distinct(compatibles).flatMap(claimantsOf), ...selectors]);
      return new Shelf(queriesOf(catalog), (id) => queriesOf(catalogOf([id])));
    },
  };
}
