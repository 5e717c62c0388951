import type { CacheFolder } from '../catalog/cache.ts';
import { share } from '../catalog/saved-page.ts';
import { fileWriter } from '../files.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import type { SavedSite } from '../site/site.ts';
import { openSite } from '../site/site.ts';
import type { Pool } from '../threads/pool.ts';
import type { Task } from '../threads/task.ts';
import { inBatches } from '../threads/task.ts';
import type { Job, Product } from './jobs.ts';
import { isResource, make } from './jobs.ts';
import { answerTo, noting } from './questions.ts';

/** What a job wrote, and what it asked of the catalog to do so. */
export interface Written {
  paths: string[];
  faults: FileDiagnostic[];
  questions: string[];
}

/** The files of some jobs, once written, and the answers that they were made from. */
export interface Outcome {
  written: Map<Job, Written>;
  answers: Map<string, string>;
}

interface Setup {
  saved: SavedSite;
  product: Product;
  folder: string;
  cache: CacheFolder;
}

const BATCH = 200;

/** Does jobs, and writes their files. */
export const WRITE_JOBS: Task<Setup, Job[], { written: Written[]; answers: [string, string][] }> = {
  name: 'write',
  start({ saved, product, folder, cache }) {
    const asked = new Set<string>();
    const answered = new Set<string>();
    const site = openSite(saved, cache === undefined ? undefined : noting(asked));
    const write = fileWriter(folder);
    return async (jobs) => {
      const written: Written[] = [];
      for (const job of jobs) {
        asked.clear();
        const { files, faults } = await make(job, product, site, cache);
        for (const [path, content] of files) write(path, content);
        written.push({ paths: files.map(([path]) => path), faults, questions: [...asked] });
      }
      const fresh = written.flatMap(({ questions }) =>
        questions.filter((each) => answered.size < answered.add(each).size),
      );
      return { written, answers: fresh.map((question) => [question, answerTo(question, site)]) };
    };
  },
};

/** Writes the files of some jobs below a folder, on all cores. */
export async function writeJobs(jobs: readonly Job[], setup: Setup, pool: Pool): Promise<Outcome> {
  const batches = [
    ...jobs.filter(isResource).map((job) => [job]),
    ...inBatches(
      jobs.filter((job) => !isResource(job)),
      BATCH,
    ),
  ];
  if (pool.workersFor(batches.length) > 0) for (const { model } of setup.saved.versions) share(model.pages);
  const outcome: Outcome = { written: new Map(), answers: new Map() };
  await pool.run(WRITE_JOBS, setup, batches, ({ written, answers }, batch) => {
    for (const [index, job] of batch.entries()) outcome.written.set(job, written[index] as Written);
    for (const [question, answer] of answers) outcome.answers.set(question, answer);
  });
  return outcome;
}
