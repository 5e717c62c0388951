// What each further thread runs.

import { parentPort } from 'node:worker_threads';
import { type Task, type ThreadMessage, type ToThread, workOn } from '../threads/task.ts';

const TASKS: Record<string, () => Promise<Task<never, never, unknown>>> = {
  read: async () => (await import('../catalog/read-pages.ts')).READ_PAGES,
  inspect: async () => (await import('./record.ts')).INSPECT_FOLDER,
  write: async () => (await import('./write-jobs.ts')).WRITE_JOBS,
};

function send(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', async (assignment: ToThread) => {
  if (assignment === 'load') return void Promise.all(Object.values(TASKS).map((load) => load()));
  const task = await TASKS[assignment.name]?.();
  if (task) await workOn(task, assignment, (index, result) => send({ index, result }));
  send('finished');
});
