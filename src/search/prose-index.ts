import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { deserialize, serialize } from 'node:v8';
import type { CustomRecord } from 'pagefind';
import { type CacheFolder, readCached, writeCached } from '../catalog/cache.ts';
import { digestOf } from '../catalog/digest.ts';

type IndexFile = [path: string, bytes: Uint8Array];

interface PartOptions {
  /** It also gets the scripts, which serve all parts. */
  isFirst: boolean;
  parts: number;
  /** Write fewer and larger files. */
  isCompact: boolean;
  cache: CacheFolder;
}

/** How many files the pages' texts are bundled into. A file for each page is slower to write and hardly quicker to fetch. */
const FRAGMENT_FILES = { usual: 1024, compact: 256 };
/** Pagefind's ready-made interfaces, which no page loads. */
const UNUSED = /^pagefind-(?:[\w-]*ui|highlight)\./;
const SCRIPT = /^wasm\.|\.js$/;

let queue: Promise<unknown> = Promise.resolve();

/** Pagefind's index of some pages' prose, by each file's path in its folder. */
export async function proseIndexFiles(
  records: CustomRecord[],
  { isFirst, parts, isCompact, cache }: PartOptions,
): Promise<IndexFile[]> {
  const maxFragments = Math.ceil((isCompact ? FRAGMENT_FILES.compact : FRAGMENT_FILES.usual) / parts);
  const key = digestOf(JSON.stringify([maxFragments, records]));
  const cached = readCached(cache, key);
  // A thread has one Pagefind, which is stopped after each index.
  const indexed: Promise<IndexFile[]> = cached
    ? Promise.resolve(deserialize(cached))
    : queue.then(() => index(records, maxFragments));
  queue = Promise.allSettled([queue, indexed]);
  const files = await indexed;
  if (!cached) writeCached(cache, key, serialize(files));
  return files.filter(([path]) => isFirst || !SCRIPT.test(path));
}

async function index(records: CustomRecord[], maxFragments: number): Promise<IndexFile[]> {
  const pagefind = await import('pagefind');
  let service: ChildProcess | undefined;
  const note = (message: unknown): void => {
    service = (message as { process: ChildProcess }).process;
  };
  subscribe('child_process', note);
  const created = pagefind.createIndex({ maxFragments });
  unsubscribe('child_process', note);
  try {
    const { index: part } = checked(await created);
    if (!part) throw new Error('Pagefind failed: it made no index');
    (await Promise.all(records.map((record) => part.addCustomRecord(record)))).forEach(checked);
    const { files } = checked(await part.getFiles());
    return files
      .filter(({ path }) => !UNUSED.test(path))
      .map(({ path, content }) => [path.replaceAll('\\', '/'), content]);
  } finally {
    // Pagefind does not wait for the process that it kills, which would stay behind as a zombie.
    const ended = service?.exitCode === null && service.signalCode === null && once(service, 'exit');
    await pagefind.close();
    service?.ref();
    await ended;
  }
}

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind failed: ${response.errors.join('; ')}`);
  return response;
}
