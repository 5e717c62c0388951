import { expect, test } from 'vitest';
import { workOn } from './task.ts';

test.each([0, 1, 2, 7])('threads that start at both ends do each of %i batches once', async (count) => {
  const batches = Array.from({ length: count }, (_, index) => `batch ${index}`);
  const task = { name: 'echo', start: () => (batch) => batch };
  const counters = new Int32Array(3);
  const done = [];
  const thread = (fromEnd) =>
    workOn(task, { name: 'echo', setup: {}, batches, counters, fromEnd }, (index, result) =>
      done.push([index, result]),
    );
  await Promise.all([false, true, false].map(thread));
  expect(done.toSorted(([a], [b]) => a - b)).toEqual([...batches.entries()]);
  if (count > 1) expect(done.slice(0, 2).map(([index]) => index)).toEqual([0, count - 1]);
});
