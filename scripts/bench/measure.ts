import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const BINDERY = [process.execPath, fileURLToPath(new URL('../../bin/bindery.js', import.meta.url))];

const SAMPLE_MS = 200;

export interface Measurement {
  seconds: number;
  /** The peak of the resident memory of the process and all that it started, together. Linux only. */
  megabytes: number;
  messages: string;
}

/** Starts a command, with pipes for its output. */
export function start([command = '', ...args]: readonly string[], env: NodeJS.ProcessEnv = {}): ChildProcess {
  return spawn(command, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
}

/** Runs a command to its end, which must be one of the `statuses`. */
export async function measure(
  command: readonly string[],
  env?: NodeJS.ProcessEnv,
  statuses = [0],
): Promise<Measurement> {
  // What earlier commands wrote would else go to the disk in this one's time.
  spawnSync('sync');
  const began = performance.now();
  const child = start(command, env);
  let megabytes = 0;
  const sampler = setInterval(() => {
    megabytes = Math.max(megabytes, residentMegabytes(String(child.pid)));
  }, SAMPLE_MS);
  child.stdout?.resume();
  const [messages, [status]] = await Promise.all([child.stderr ? text(child.stderr) : '', once(child, 'exit')]);
  clearInterval(sampler);
  if (!statuses.includes(status)) throw new Error(`${command.join(' ')} exited ${status}:\n${messages}`);
  return { seconds: (performance.now() - began) / 1000, megabytes, messages };
}

/** The middle result of three runs, for things too quick to trust one. */
export async function medianOfThree(run: (round: number) => Promise<number>): Promise<number> {
  return median([await run(1), await run(2), await run(3)]);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

function residentMegabytes(pid: string): number {
  try {
    const kilobytes = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + residentMegabytes(child), kilobytes / 1024);
  } catch {
    return 0;
  }
}
