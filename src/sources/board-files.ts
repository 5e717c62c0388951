import { posix } from 'node:path';
import { parseDts } from '../dts/parse.ts';
import type { DtsNode } from '../dts/tree.ts';
import type { Tree } from '../model/document.ts';
import { decodeText } from './decode.ts';
import { isBoardFile } from './file-names.ts';
import { onDisk, openStore } from './locate.ts';
import { kindOnDisk } from './stores/disk-store.ts';
import type { Store } from './stores/store.ts';

const MOST_FILES = 500;

/** A board file, parsed, after all that it includes. It is sought from here, then from each tree's top. */
export async function readBoard(file: string, { roots }: Tree): Promise<DtsNode[]> {
  if (kindOnDisk(file) === 'file') {
    const { base, given } = onDisk(file);
    return readWithIncludes(openStore({ base, given: '' }), given, new Set());
  }
  for (const { origin } of roots) {
    const files = origin ? await readWithIncludes(openStore(origin), posix.join(origin.top, file), new Set()) : [];
    if (files.length > 0) return files;
  }
  return [];
}

async function readWithIncludes(store: Store, path: string, seen: Set<string>): Promise<DtsNode[]> {
  if (seen.has(path) || seen.size >= MOST_FILES || path.startsWith('../')) return [];
  seen.add(path);
  let code: string | undefined;
  await store.readFile(path, (_, content) => {
    if (Buffer.isBuffer(content)) code = decodeText(content);
  });
  if (code === undefined) return [];
  const { root, includes } = parseDts(code);
  const files: DtsNode[] = [];
  for (const name of includes.filter(isBoardFile)) {
    for (const place of placesOf(name, path)) files.push(...(await readWithIncludes(store, place, seen)));
  }
  return [...files, root];
}

/** Beside the file; or, as the kernel has it, `<arm/acme/soc.dtsi>` in another architecture's folder. */
function placesOf(name: string, includer: string): string[] {
  const beside = posix.join(posix.dirname(includer), name);
  const architectures = /^(?:.*\/)?arch\//.exec(includer)?.[0];
  if (architectures === undefined || !/^\w+\//.test(name)) return [beside];
  return [beside, posix.join(architectures, name.replace('/', '/boot/dts/'))];
}
