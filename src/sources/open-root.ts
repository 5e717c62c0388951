import { join, posix, resolve, sep } from 'node:path';
import type { Origin, Root } from '../model/document.ts';
import { findLayout } from './layout.ts';
import { locate, openStore } from './locate.ts';
import { joinPath, pathBelow } from './paths.ts';
import { findSourceUrl } from './source-url.ts';

/** A root that has files, unlike standard input. */
export type FileRoot = Root & { origin: Origin };

/** Finds a SOURCE, its bindings folder and its forge. `template` is for the tree of the first source alone. */
export async function openRoot(source: string, first?: Root, template?: string): Promise<FileRoot> {
  const location = await locate(source);
  const { top, bindingsPath } = await findLayout(location, openStore(location));
  const { typed, ...place } = location;
  const origin = { ...place, top };
  const toBindings = posix.relative(`/${origin.given}`, `/${joinPath(top, bindingsPath)}`);
  const displayPath = join(typed, toBindings).replaceAll(sep, '/');
  const root: FileRoot = { displayPath: displayPath.replace(/^\.\/?$|(?<=.)\/$/, ''), bindingsPath, origin };
  if (origin.commit === undefined) root.watchPath = resolve(origin.base, scopeOf(root));
  const sourceUrl = await findSourceUrl(origin, !first || isSameTree(first.origin, origin) ? template : undefined);
  return sourceUrl === undefined ? root : { ...root, sourceUrl };
}

function isSameTree(a: Origin | undefined, b: Origin): boolean {
  return a?.base === b.base && a.top === b.top;
}

/** The folder that a root's ids count from. */
export function bindingsFolderOf({ origin, bindingsPath }: FileRoot): string {
  return joinPath(origin.top, bindingsPath);
}

/** What is read for bindings: the bindings folder, or the part of it that was named. */
export function scopeOf(root: FileRoot): string {
  const folder = bindingsFolderOf(root);
  return pathBelow(folder, root.origin.given) === undefined ? folder : root.origin.given;
}
