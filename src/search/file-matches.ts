import { fileNameOf } from '../model/names.ts';
import { allowsBinding, type Filters } from './filters.ts';
import { bindingHit, type Hit } from './hits.ts';
import { keyOf } from './index-format.ts';
import type { ListedBinding, SearchIndex } from './index-reader.ts';

/** The bindings that a lower-case path names: the one at that path; else those it is the end of; else those of its file name. */
export async function bindingsAt(index: SearchIndex, path: string): Promise<ListedBinding[]> {
  const bindings = await index.bindings();
  const tests = [
    (id: string): boolean => id === path && path.includes('/'),
    (id: string): boolean => `/${id}`.endsWith(`/${path}`),
    (id: string): boolean => fileNameOf(id) === fileNameOf(path),
  ];
  return tests.map((test) => bindings.filter(({ id }) => test(keyOf(id)))).find((found) => found.length > 0) ?? [];
}

/** The bindings whose file name has the words of this path's in another order, as after `uart-acme` became `acme,uart`. */
export async function reorderedBindings(index: SearchIndex, path: string): Promise<ListedBinding[]> {
  const words = sortedWords(path);
  const alike = (await index.bindings()).filter(({ id }) => sortedWords(id) === words);
  const neighbours = alike.filter(({ id }) => inSameFolder(id, path));
  return neighbours.length > 0 ? neighbours : alike;
}

/** Whether two paths differ only in their file names. */
export function inSameFolder(a: string, b: string): boolean {
  const folderOf = (path: string): string => keyOf(path.slice(0, path.lastIndexOf('/') + 1));
  return folderOf(a) === folderOf(b);
}

/** The words of a path's file name, in lower case. */
export function fileWords(path: string): string[] {
  return keyOf(fileNameOf(path))
    .split(/[-_,.]/)
    .filter(Boolean);
}

function sortedWords(path: string): string {
  return fileWords(path).sort().join(' ');
}

/** A hit for each of the bindings that the filters allow. */
export function bindingHits({ addresses }: SearchIndex, bindings: ListedBinding[], filters: Filters): Hit[] {
  return bindings.filter((binding) => allowsBinding(filters, binding)).map((binding) => bindingHit(addresses, binding));
}
