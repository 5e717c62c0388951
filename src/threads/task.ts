/** Work that comes in batches, which any thread can do. All that goes in or comes out is plain data. */
export interface Task<Setup, Batch, Result> {
  /** What a progress bar calls it, and a thread finds it by. */
  name: string;
  /** Gets one thread ready, and gives the function that does a batch. */
  start(setup: Setup): (batch: Batch) => Result | Promise<Result>;
}

/**
 * What a thread is sent for a task. Each takes its next batch by raising the counters, so none waits to be handed one.
 * Half of them start at the end of the list. Where that is sorted by kind, each then has less code to make hot.
 */
export interface Assignment<Setup = unknown, Batch = unknown> {
  name: string;
  setup: Setup;
  batches: readonly Batch[];
  /** How many batches are taken: in all, from the start, and from the end. */
  counters: Int32Array;
  fromEnd: boolean;
}

/** What a thread is sent: that, or word to load the code of every task. */
export type ToThread = Assignment<never, never> | 'load';

/** What a thread sends back: a batch's result, or word that it has finished. */
export type ThreadMessage<Result = unknown> = { index: number; result: Result } | 'finished';

/** Does batches until none is left. Between two, signals and other threads' messages are seen to. */
export async function workOn<Setup, Batch, Result>(
  task: Task<Setup, Batch, Result>,
  { setup, batches, counters, fromEnd }: Assignment<Setup, Batch>,
  report: (index: number, result: Result) => void,
): Promise<void> {
  let work: ReturnType<typeof task.start> | undefined;
  while (Atomics.add(counters, 0, 1) < batches.length) {
    const index = fromEnd ? batches.length - 1 - Atomics.add(counters, 2, 1) : Atomics.add(counters, 1, 1);
    work ??= task.start(setup);
    report(index, await work(batches[index] as Batch));
    await new Promise(setImmediate);
  }
}

/** Cuts a list into runs of `size`. */
export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
