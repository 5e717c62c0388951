import { posix } from 'node:path';
import { append, remembered } from '../model/collections.ts';
import type { Catalog } from './catalog.ts';

/** How much of a bindings tree the sources are, which decides whether a file can be called missing. */
interface Extent {
  /** They look like all of a kernel's bindings, not a vendor's additions or one subsystem. */
  isWholeTree: boolean;
  folders: Set<string>;
  /** Ids by their last part. */
  namesakes: Map<string, string[]>;
}

const FOLDERS_OF_A_TREE = 20;
const SHARE_RESOLVED_IN_A_TREE = 0.8;
const extents = new WeakMap<Catalog, Extent>();

/** The extent of a catalog's sources, worked out once. */
export function extentOf(catalog: Catalog): Extent {
  return remembered(extents, catalog, () => measure(catalog));
}

function measure({ tree, pages, resolveMention }: Catalog): Extent {
  const folders = new Set<string>();
  const namesakes = new Map<string, string[]>();
  for (const { id } of tree.documents) {
    folders.add(posix.dirname(id));
    append(namesakes, posix.basename(id), id);
  }
  const summaries = [...pages.values()].flatMap((page) => page.summaries);
  const mentions = summaries.flatMap(({ id, mentions: texts }) => texts.map((text) => resolveMention(text, id)));
  const resolved = mentions.filter((target) => target !== undefined);
  const topFolders = [...folders].filter((folder) => !folder.includes('/'));
  const isWholeTree =
    topFolders.length >= FOLDERS_OF_A_TREE && resolved.length >= mentions.length * SHARE_RESOLVED_IN_A_TREE;
  return { isWholeTree, folders, namesakes };
}
