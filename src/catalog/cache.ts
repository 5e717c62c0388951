import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { packageFile } from '../package-files.ts';
import { digestOf } from './digest.ts';

/** The folder that one release of Bindery keeps its work in. Without one, nothing is kept. */
export type CacheFolder = string | undefined;

const DAY = 24 * 60 * 60 * 1000;
const LIFETIME = 30 * DAY;
const CHECKSUM_BYTES = 4;
/** An update of one of these can change a result, though Bindery's own code is the same. */
const LIBRARIES = ['@eslint-community/regexpp', 'astro', 'js-yaml', 'pagefind', 're2js', 'shiki'];

/** The cache below `XDG_CACHE_HOME`. There is none where that cannot be found. */
export function userCache(): CacheFolder {
  return attempt(() => {
    const home = process.env.XDG_CACHE_HOME ?? '';
    const top = join(isAbsolute(home) ? home : join(homedir(), '.cache'), 'bindery');
    const folder = join(top, codeDigest());
    attempt(() => {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      sweep(top);
    });
    return folder;
  });
}

/** What was saved under a key. An entry that is damaged, half written or another key's counts as missing. */
export function readCached(cache: CacheFolder, key: string): Buffer | undefined {
  if (cache === undefined) return undefined;
  return attempt(() => {
    const entry = readFileSync(join(cache, key));
    const content = entry.subarray(CHECKSUM_BYTES);
    return entry.readUInt32LE() === checksum(key, content) ? content : undefined;
  });
}

/** Saves content under a key, if the cache can be written. */
export function writeCached(cache: CacheFolder, key: string, content: Uint8Array): void {
  if (cache === undefined) return;
  const head = Buffer.alloc(CHECKSUM_BYTES);
  head.writeUInt32LE(checksum(key, content));
  attempt(() => writeFileSync(join(cache, key), Buffer.concat([head, content])));
}

/** Adds a line to the cache's list. Every 30 days it starts a new file, so that old lines are swept with their entries. */
export function addToList(cache: CacheFolder, line: string): void {
  if (cache !== undefined) attempt(() => appendFileSync(listAt(cache, Date.now()), `\n${line}`));
}

/** The lines that were added within an entry's lifetime, the oldest first. They have no checksum. */
export function linesOfList(cache: CacheFolder): string[] {
  if (cache === undefined) return [];
  const lists = [listAt(cache, Date.now() - LIFETIME), listAt(cache, Date.now())];
  return lists.flatMap((path) => attempt(() => readFileSync(path, 'latin1').split('\n')) ?? []);
}

function listAt(cache: string, time: number): string {
  return join(cache, `list-${Math.floor(time / LIFETIME)}`);
}

function checksum(key: string, content: Uint8Array): number {
  return crc32(content, crc32(key));
}

function codeDigest(): string {
  const folders = createRequire(import.meta.url).resolve.paths('astro') ?? [];
  const manifests = LIBRARIES.map((name) =>
    folders.map((folder) => join(folder, name, 'package.json')).find(existsSync),
  );
  const files = [packageFile('lib/digest'), ...manifests.filter((path) => path !== undefined)];
  return digestOf([process.version, ...files.map((path) => readFileSync(path, 'utf8'))].join());
}

/** Once a day, removes the entries that are a month old. Those still needed are made again. */
function sweep(top: string): void {
  const mark = join(top, 'swept');
  const ageOf = (path: string): number => Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (ageOf(mark) < DAY) return;
  writeFileSync(mark, '');
  for (const entry of readdirSync(top, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (!entry.isFile() || ageOf(path) < LIFETIME) continue;
    rmSync(path, { force: true });
    attempt(() => rmdirSync(dirname(path)));
  }
}

/** The cache only saves time, so no fault of it may stop a command. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
