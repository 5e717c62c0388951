import type { Tree, Usage } from '../model/document.ts';
import { withCore } from '../sources/core.ts';
import type { SavedModel } from './catalog.ts';
import type { SavedPage } from './saved-page.ts';

/** The model of some pages of a tree. Without `usage`, no driver or board uses them. */
export function savedModel(tree: Tree, pages: SavedPage[], usage: Partial<Usage> = {}): SavedModel {
  return {
    tree,
    documents: withCore(tree.documents),
    usage: { drivers: new Map(), boards: new Map(), headers: new Map(), ...usage },
    pages,
  };
}
