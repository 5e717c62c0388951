import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** Writes a file, and the folders above it. */
export function writeFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Moves a file or a folder, to another file system too. */
export function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    cpSync(from, to, { recursive: true });
    rmSync(from, { recursive: true });
  }
}

/** The paths of the files below a folder, from that folder and with forward slashes, in a stable order. */
export function filesBelow(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll(sep, '/')).sort();
}

/** The files below a folder, with `prefix` before their paths. */
export function filesIn(folder: string, prefix = ''): [path: string, content: Buffer][] {
  return filesBelow(folder).map((path) => [prefix + path, readFileSync(join(folder, path))]);
}

/** Gives a function that writes files below a folder, by paths with forward slashes. It makes each folder once. */
export function fileWriter(root: string): (path: string, content: string | Uint8Array) => void {
  const made = new Set<string>();
  return (path, content) => {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    if (made.size < made.add(folder).size) mkdirSync(`${root}/${folder}`, { recursive: true });
    writeFileSync(`${root}/${path}`, content);
  };
}

/** Removes the folders above a path below `root` that are empty, the innermost first. */
export function removeEmptyFolders(root: string, path: string): void {
  try {
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) rmdirSync(join(root, folder));
  } catch {
    // This one holds something.
  }
}
