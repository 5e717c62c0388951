import { existsSync } from 'node:fs';
import { dirname, parse, relative, resolve, sep } from 'node:path';
import { causeOf, UsageError } from '../model/diagnostic.ts';
import type { Origin } from '../model/document.ts';
import { joinPath } from './paths.ts';
import { diskStore, kindOnDisk } from './stores/disk-store.ts';
import { git } from './stores/git.ts';
import { gitStore } from './stores/git-store.ts';
import type { Store } from './stores/store.ts';

/** What a SOURCE names, and the part of it that is a path, as it was typed. */
export type Location = Omit<Origin, 'top'> & { typed: string };

/** Finds a file, a folder or `REPO@REF`. A path that exists is a path, whatever its name holds. */
export async function locate(source: string): Promise<Location> {
  const kind = source === '' ? undefined : kindOnDisk(source);
  if (kind) return { ...onDisk(source), isFolder: kind === 'folder', typed: source };
  // Both a path and a ref (`HEAD@{1}`) may hold an `@`.
  const marks = [...source.matchAll(/@/g)].map(({ index }) => index);
  const mark = marks.findLast((index) => existsSync(source.slice(0, index) || '.')) ?? marks[0];
  if (mark !== undefined) return atRef(source, source.slice(0, mark) || '.', source.slice(mark + 1));
  throw new UsageError(
    `cannot read "${source}": there is no such file or folder`,
    'a source is a kernel tree, a folder of bindings, one file, REPO@REF, or - for standard input',
  );
}

/** A path on disk as a source counts it: from the root of its file system. */
export function onDisk(path: string): Pick<Origin, 'base' | 'given'> {
  const absolute = resolve(path);
  const base = parse(absolute).root;
  return { base, given: absolute.slice(base.length).replaceAll(sep, '/') };
}

/** The files that a source names. */
export function openStore({ base, commit, given }: Pick<Origin, 'base' | 'commit' | 'given'>): Store {
  return commit === undefined ? diskStore(base, given) : gitStore(base, commit, given);
}

async function atRef(source: string, typed: string, ref: string): Promise<Location> {
  const fail = (cause: string, hint: string): never => {
    throw new UsageError(`cannot read "${source}": ${cause}`, hint);
  };
  // The path itself may be gone from the work tree, and still be in the commit.
  let folder = resolve(typed);
  while (kindOnDisk(folder) !== 'folder' && dirname(folder) !== folder) folder = dirname(folder);
  const prefix = await git(folder, 'rev-parse', '--show-prefix').catch((error) =>
    fail(causeOf(error), 'REPO@REF needs git, and before the @ a repository or a path inside one'),
  );
  const commit =
    (await commitOf(folder, ref)) ??
    fail(`the repository has no commit "${ref}"`, 'name a branch, tag or commit; a shallow clone may need "git fetch"');
  const given = joinPath(prefix.replace(/\/$/, ''), relative(folder, resolve(typed)).replaceAll(sep, '/'));
  const kind =
    (await gitStore(folder, commit, given).kindOf(given)) ??
    fail(`there is no "${given}" at ${ref}`, 'check the path; it may have had another name then');
  return { base: folder, commit, given, isFolder: kind === 'folder', typed };
}

async function commitOf(folder: string, ref: string): Promise<string | undefined> {
  if (ref === '' || /^[-^]/.test(ref)) return undefined;
  return git(folder, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`).catch(() => undefined);
}
