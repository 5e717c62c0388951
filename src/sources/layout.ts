import { existsSync } from 'node:fs';
import type { Location } from './locate.ts';
import { joinPath, parentOf } from './paths.ts';
import type { Store } from './stores/store.ts';

/** Where trees keep their bindings: Linux, dt-schema, vendors, and the kernel's split-off devicetree repository. */
export const BINDINGS_FOLDERS = ['Documentation/devicetree/bindings', 'dtschema/schemas', 'bindings', 'Bindings'];

/** The tree that a source is, or is part of. */
interface Layout {
  top: string;
  /** Below `top`. */
  bindingsPath: string;
}

/** Looks for the bindings folder below the source, then above it, so that a part of a tree has the ids of the whole. */
export async function findLayout(location: Location, store: Store): Promise<Layout> {
  const start = location.isFolder ? await descend(location.given, store) : parentOf(location.given);
  for (let folder = start; folder !== ''; folder = parentOf(folder)) {
    const bindingsPath = BINDINGS_FOLDERS.find((known) => `/${folder}`.endsWith(`/${known}`));
    if (isRepository(location, folder)) break;
    if (bindingsPath) return { top: folder.slice(0, -bindingsPath.length - 1), bindingsPath };
  }
  return { top: start, bindingsPath: '' };
}

async function descend(folder: string, store: Store): Promise<string> {
  for (const known of BINDINGS_FOLDERS) {
    if ((await store.kindOf(joinPath(folder, known))) === 'folder') return joinPath(folder, known);
  }
  return folder;
}

/** What a repository's folder, or one above it, happens to be called says nothing about its files. */
function isRepository({ base, commit }: Location, folder: string): boolean {
  return commit === undefined && existsSync(`${base}${folder}/.git`);
}
