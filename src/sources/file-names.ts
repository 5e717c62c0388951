import type { Format } from '../model/document.ts';
import { fileNameOf } from '../model/names.ts';

/** What a file in a bindings folder is, by its name. `unknown` has no extension, so its text must tell. */
type FileKind = Format | 'wrapper' | 'vendors' | 'unknown' | 'other';

const KINDS: [name: RegExp, kind: FileKind][] = [
  [/^vendor-prefixes\.(txt|ya?ml)$/, 'vendors'],
  [/^\.|^(example-schema|processed-schema[\w-]*)\.ya?ml$/, 'other'],
  [/\.txt$/i, 'text'],
  [/\.ya?ml$/i, 'yaml'],
  [/\.(patch|diff|mbox|mbx|eml)$/i, 'wrapper'],
  [/\.[a-z][a-z\d]*$|~$/i, 'other'],
  [/^(Makefile|Kconfig|Kbuild|README|LICEN[CS]E|COPYING|NOTICE|MAINTAINERS|OWNERS|TODO|BUILD|00-INDEX)\b/, 'other'],
];

/** The kind of the file at `path`. */
export function kindOfFile(path: string): FileKind {
  const name = fileNameOf(path);
  return KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? 'unknown';
}

/** `path` without an extension that bindings or their wrappers have. Other dots are part of the name. */
export function withoutExtension(path: string): string {
  return path.replace(/\.(txt|ya?ml|patch|diff|mbox|mbx|eml)$/i, '');
}

/** Whether a file is devicetree source, by its name. */
export function isBoardFile(path: string): boolean {
  return /\.dts[io]?$/.test(path);
}
