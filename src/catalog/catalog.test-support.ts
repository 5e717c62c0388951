import { checkedBindingsOf } from '../checks/check.ts';
import { openCatalog } from './catalog.ts';
import { pageReader } from './page-reader.ts';
import { savedModel } from './saved-model.ts';
import { savePage } from './saved-page.ts';
/** A tree of documents, by file name. */
export function treeOf(files, root = {}) {
  const documents = Object.entries(files).map(([file, text]) => ({
    id: file.replace(/\.\w+$/, ''),
    file,
    path: file,
    format: file.endsWith('.yaml') ? 'yaml' : 'text',
    text,
    root: 0,
    diagnostics: [],
  }));
  return { roots: [{ displayPath: '', bindingsPath: '', ...root }], documents, vendors: new Map(), diagnostics: [] };
}

export function catalogOfFiles(files, usage = {}, root = {}) {
  return catalogOfTree(treeOf(files, root), usage);
}

export function catalogOfTree(tree, usage = {}) {
  const reader = pageReader(tree.documents, undefined);
  return openCatalog(savedModel(tree, reader.pagesAt(reader.ids), usage));
}

/** A catalog of bindings that were written by hand. */
export function catalogOfBindings(tree, bindings, usage = {}) {
  const pages = Array.from(
    Map.groupBy(bindings, ({ id }) => id),
    ([id, sharing]) => savePage(id, sharing),
  );
  return openCatalog(savedModel(tree, pages, usage));
}

/** Every binding, as `parse` prints it. */
export function parsed(catalog) {
  return [...checkedBindingsOf(catalog)];
}

/** A small text binding. */
export function device(compatible, more = '') {
  return `A device\n\nRequired properties:\n- compatible: must be "${compatible}"\n${more}`;
}
