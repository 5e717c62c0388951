import { on } from 'node:events';
import { availableParallelism, freemem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../package-files.ts';
import { type Progress, SILENT } from './progress.ts';
import { type Assignment, type Task, type ThreadMessage, type ToThread, workOn } from './task.ts';

/** With fewer batches than this for it, a thread costs more to start than it saves. */
const BATCHES_PER_THREAD = 8;
const BYTES_PER_THREAD = 500_000_000;
/** A thread's room for new objects. With more of it V8 copies less, which many threads cannot all afford. */
const YOUNG_MEGABYTES = { alone: 96, amongSeveral: 16 };

/** Shares a task out among the main thread and one more for each further core. Threads start when they are needed. */
export class Pool {
  readonly progress: Progress;
  readonly #workers: Worker[] = [];
  readonly #mostWorkers = Math.min(availableParallelism() - 1, Math.floor(freemem() / BYTES_PER_THREAD));
  /** A thread takes one assignment at a time. */
  #aside: Promise<unknown> = Promise.resolve();

  constructor(progress: Progress = SILENT) {
    this.progress = progress;
  }

  /** Does every batch, and hands over each result as it comes. */
  async run<Setup, Batch, Result>(
    task: Task<Setup, Batch, Result>,
    setup: Setup,
    batches: readonly Batch[],
    take: (result: Result, batch: Batch) => void,
  ): Promise<void> {
    const assignment = assignmentOf(task.name, setup, batches);
    let done = 0;
    const report = (index: number, result: Result): void => {
      take(result, batches[index] as Batch);
      this.progress.advance(++done);
    };
    this.progress.stage(task.name, batches.length);
    const workers = Array.from({ length: this.workersFor(batches.length) }, (_, index) => this.#worker(index));
    const shares = [
      ...workers.map((worker, index) =>
        this.#aside.then(() => handTo(worker, { ...assignment, fromEnd: index % 2 === 0 }, report)),
      ),
      workOn(task, assignment, report),
    ];
    // After a failure no thread starts another batch, and none is still writing when the caller cleans up.
    for (const share of shares) share.catch(() => Atomics.store(assignment.counters, 0, batches.length));
    await allFinished(shares);
  }

  /** Starts a thread now, so that it has loaded its code by the time that there is work. */
  warmUp(): void {
    if (this.#mostWorkers > 0) this.#worker(0).postMessage('load' satisfies ToThread);
  }

  /** Has another thread do one batch while this one goes on, if there is a core for it. */
  aside<Setup, Batch, Result>(task: Task<Setup, Batch, Result>, setup: Setup, batch: Batch): Promise<Result> {
    const result = this.#aside.then(async () => {
      if (this.#mostWorkers < 1) return task.start(setup)(batch);
      const results: Result[] = [];
      await handTo<Result>(this.#worker(0), assignmentOf(task.name, setup, [batch]), (_, each) => results.push(each));
      return results[0] as Result;
    });
    // The caller may fail before it asks for the result.
    this.#aside = result.catch(() => {});
    return result;
  }

  /** How many threads would work beside the main one. */
  workersFor(batches: number): number {
    return Math.max(0, Math.min(this.#mostWorkers, Math.floor(batches / BATCHES_PER_THREAD) - 1));
  }

  /** Ends the threads. */
  async close(): Promise<void> {
    await Promise.all(this.#workers.splice(0).map((worker) => worker.terminate()));
  }

  #worker(index: number): Worker {
    this.#workers[index] ??= new Worker(packageFile('lib/thread.js'), {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES[this.#mostWorkers > 1 ? 'amongSeveral' : 'alone'] },
    });
    return this.#workers[index];
  }
}

/** Runs `work` with a pool, and closes that afterwards. */
export async function withPool<Result>(work: (pool: Pool) => Promise<Result>, progress?: Progress): Promise<Result> {
  const pool = new Pool(progress);
  return work(pool).finally(() => pool.close());
}

/** As `Promise.all`, but a failure is only passed on when none of the others is still at work. */
export async function allFinished<Result>(shares: readonly Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(shares);
  return Promise.all(shares);
}

function assignmentOf<Setup, Batch>(name: string, setup: Setup, batches: readonly Batch[]): Assignment<Setup, Batch> {
  const counters = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  return { name, setup, batches, counters, fromEnd: false };
}

async function handTo<Result>(
  worker: Worker,
  assignment: Assignment,
  report: (index: number, result: Result) => void,
): Promise<void> {
  worker.postMessage(assignment);
  for await (const [message] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<[ThreadMessage<Result>]>) {
    if (message === 'finished') return;
    report(message.index, message.result);
  }
  throw new Error(`a thread ended in the middle of its work (${assignment.name})`);
}
