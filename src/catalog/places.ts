import { posix } from 'node:path';
import type { Binding } from '../model/binding.ts';
import type { Place } from '../model/document.ts';
import { forgeLink } from '../sources/forge.ts';
import { documentOf } from './bindings.ts';
import type { Queries } from './queries.ts';

/** The lines of one file that use a compatible. */
export interface FileUse {
  path: string;
  lines: { line: number; url?: string }[];
}

/** A line of a driver, board file or header on the forge, where the tree has one. */
export function placeLink(catalog: Queries, { root, path, line }: Place): string | undefined {
  const from = catalog.roots()[root];
  return from && forgeLink(from, path, line);
}

/** A binding's file on the forge, or one line of its document there. */
export function documentLink(catalog: Queries, binding: Binding, line?: number): string | undefined {
  const document = documentOf(binding, catalog);
  const root = document && catalog.roots()[document.root];
  if (!root?.sourceUrl) return undefined;
  const fileLine = line === undefined ? undefined : (document?.fileLines?.[line - 1] ?? line);
  return forgeLink(root, posix.join(root.bindingsPath, binding.file), fileLine);
}

/** Places, gathered by file. */
export function byFile(catalog: Queries, places: readonly Place[]): FileUse[] {
  return [...Map.groupBy(places, ({ path }) => path)].map(([path, inFile]) => ({
    path,
    lines: inFile.map((place) => ({ line: place.line, url: placeLink(catalog, place) })),
  }));
}
