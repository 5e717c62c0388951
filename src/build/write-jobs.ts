import { threadId } from 'node:worker_threads';
import type { CacheFolder } from '../catalog/cache.ts';
import { share } from '../catalog/saved-page.ts';
import { fileWriter } from '../files.ts';
import { remembered } from '../model/collections.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import { openSite, type SavedSite } from '../site/site.ts';
import { allFinished, type Pool } from '../threads/pool.ts';
import { inBatches, type Task } from '../threads/task.ts';
import { isResource, type Job, type Made, make, type Product } from './jobs.ts';
import { type Answered, QuestionLog } from './questions.ts';

/** What a job wrote, and what it asked of the catalog to do so. */
export interface Written<Question = Answered> {
  paths: string[];
  faults: FileDiagnostic[];
  questions: Question[];
}

/** The files of some jobs, once written. */
export type Outcome = Map<Job, Written>;

interface Setup {
  saved: SavedSite;
  product: Product;
  folder: string;
  cache: CacheFolder;
}

/** A thread sends each question once, and then names it by its number. */
interface BatchResult {
  thread: number;
  fresh: Answered[];
  written: Written<number>[];
}

const BATCH = { bindings: 40, others: 150 };

/** Does jobs, and writes their files. */
export const WRITE_JOBS: Task<Setup, Job[], BatchResult> = {
  name: 'write',
  start({ saved, product, folder, cache }) {
    const log = new QuestionLog();
    const site = openSite(saved, cache === undefined ? undefined : log.observe);
    const write = fileWriter(folder);
    return async (jobs) => {
      const made: (Made & { questions: number[] })[] = [];
      for (const job of jobs) {
        const { files, faults } = await make(job, product, site, cache);
        made.push({ files, faults, questions: log.takeAsked() });
      }
      // The file system is quicker when its work comes all together.
      for (const { files } of made) for (const [path, content] of files) write(path, content);
      const written = made.map(({ files, faults, questions }) => ({
        paths: files.map(([path]) => path),
        faults,
        questions,
      }));
      return { thread: threadId, fresh: log.takeFresh(), written };
    };
  },
};

/** Writes the files of some jobs below a folder, on all cores. */
export async function writeJobs(jobs: readonly Job[], setup: Setup, pool: Pool): Promise<Outcome> {
  const batches = [
    ...inBatches(
      jobs.filter(({ kind }) => kind === 'binding'),
      BATCH.bindings,
    ),
    ...inBatches(
      jobs.filter((job) => job.kind !== 'binding' && !isResource(job)),
      BATCH.others,
    ),
    // The slowest are at the very end, where the first further thread starts.
    ...inBatches(jobs.filter(isResource).reverse(), 1),
  ];
  if (pool.workersFor(batches.length) > 0) {
    for (const { model } of setup.saved.versions) share(model.pages);
    return writeBatches(batches, setup, pool);
  }
  // A thread that works alone does the other jobs while it waits for Pagefind.
  const lanes = Map.groupBy(batches.toReversed(), ([job]) => job?.kind === 'pagefind').values();
  const outcomes = await allFinished(Array.from(lanes, (lane) => writeBatches(lane, setup, pool)));
  return new Map(outcomes.flatMap((outcome) => [...outcome]));
}

async function writeBatches(batches: Job[][], setup: Setup, pool: Pool): Promise<Outcome> {
  const outcome: Outcome = new Map();
  const logs = new Map<number, Answered[]>();
  await pool.run(WRITE_JOBS, setup, batches, ({ thread, fresh, written }, batch) => {
    const log = remembered(logs, thread, () => []);
    for (const answered of fresh) log.push(answered);
    written.forEach(({ paths, faults, questions }, index) => {
      outcome.set(batch[index] as Job, {
        paths,
        faults,
        questions: questions.map((number) => log[number] as Answered),
      });
    });
  });
  return outcome;
}
