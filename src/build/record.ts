import { lstatSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { type CacheFolder, readCached, writeCached } from '../catalog/cache.ts';
import { digestOf } from '../catalog/digest.ts';
import { remembered } from '../model/collections.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import type { Site } from '../site/site.ts';
import type { Task } from '../threads/task.ts';
import type { Job } from './jobs.ts';
import { hasStamp, type Stamp } from './output-folder.ts';
import { type Answered, stillHolds } from './questions.ts';
import type { Outcome } from './write-jobs.ts';

/** What a build put in an output folder, and from what. It lies in the cache, and the next build starts from it. */
export interface BuildRecord {
  /** The digest of all that every page depends on. */
  settings: string;
  stamp: Stamp;
  questions: Answered[];
  /** Each job's key, the paths of its files, its questions by their places above, and its faults. */
  jobs: [key: string, paths: string[], questions: number[], faults: FileDiagnostic[]][];
}

/** Gives the stamp of the build that wrote a folder, provided that the folder is just as that build left it. */
export const INSPECT_FOLDER: Task<CacheFolder, string, Stamp | undefined> = {
  name: 'inspect',
  start: (cache) => (folder) => {
    const record = savedRecord(folder, cache);
    return record && isUntouched(folder, record) ? record.stamp : undefined;
  },
};

/** The record of the build that has a stamp, if it had the same settings. */
export function recordOf(folder: string, stamp: Stamp, settings: string, cache: CacheFolder): BuildRecord | undefined {
  const record = savedRecord(folder, cache);
  return record?.settings === settings && isDeepStrictEqual(record.stamp, stamp) ? record : undefined;
}

/** Keeps what a build wrote for the next one. */
export function saveRecord(folder: string, settings: string, stamp: Stamp, written: Outcome, cache: CacheFolder): void {
  if (cache === undefined) return;
  const places = new Map<Answered, number>();
  const placeOf = (question: Answered): number => remembered(places, question, () => places.size);
  const jobs: BuildRecord['jobs'] = Array.from(written, ([job, { paths, questions, faults }]) => [
    keyOfJob(job),
    paths,
    questions.map(placeOf),
    faults,
  ]);
  const record: BuildRecord = { settings, stamp, questions: [...places.keys()], jobs };
  writeCached(cache, keyOfFolder(folder), Buffer.from(JSON.stringify(record)));
}

/** Those of `jobs` whose files would come out as they are: all that they asked has the same answer now. */
export function stillValid(jobs: readonly Job[], record: BuildRecord, site: Site): Outcome {
  const isSame = record.questions.map((answered) => stillHolds(answered, site));
  const earlier = new Map(record.jobs.map((entry) => [entry[0], entry]));
  const written: Outcome = new Map();
  for (const job of jobs) {
    const [, paths, places, faults = []] = earlier.get(keyOfJob(job)) ?? [];
    // The exact index reads the whole catalog, and not by questions.
    if (!paths || job.kind === 'index' || !places?.every((place) => isSame[place])) continue;
    written.set(job, { paths, faults, questions: places.map((place) => record.questions[place] as Answered) });
  }
  return written;
}

function savedRecord(folder: string, cache: CacheFolder): BuildRecord | undefined {
  const saved = readCached(cache, keyOfFolder(folder));
  return saved && JSON.parse(saved.toString());
}

/** Any change to a file, or to what a folder holds, gives it a later time than the marker, which was written last. */
function isUntouched(folder: string, { stamp, jobs }: BuildRecord): boolean {
  if (!hasStamp(folder, stamp)) return false;
  const paths = new Set<string>();
  for (const [, files] of jobs) {
    for (const file of files)
      for (let end = file.length; end > 0 && !paths.has(file.slice(0, end)); end = file.lastIndexOf('/', end - 1))
        paths.add(file.slice(0, end));
  }
  // Where times are whole seconds, an equal one proves nothing.
  const latest = stamp.changed % 1000 === 0 ? stamp.changed - 1 : stamp.changed;
  try {
    return paths.values().every((path) => lstatSync(`${folder}/${path}`).ctimeMs <= latest);
  } catch {
    return false;
  }
}

function keyOfFolder(folder: string): string {
  return digestOf(`record of ${folder}`);
}

function keyOfJob(job: Job): string {
  const { kind, version = '', name } = job;
  return `${kind} ${version} ${job.kind === 'compatibles' ? JSON.stringify([name, job.compatibles]) : name}`;
}
