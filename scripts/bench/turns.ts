import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** A command, and how long it may run before the next has its turn. */
export interface Runner {
  command: readonly string[];
  env?: NodeJS.ProcessEnv;
  secondsPerTurn: number;
  /** The exit codes that it may end with. */
  statuses?: number[];
}

/** A command that has been started, and runs only during its turns. */
interface Run {
  isOver(): boolean;
  seconds(): number;
  takeTurn(): Promise<void>;
}

/**
 * The seconds that each of some commands takes, when one runs at a time and the others are stopped. A slow spell of the
 * machine then falls on all of them, and leaves their ratio alone.
 */
export async function secondsInTurns(runners: readonly Runner[]): Promise<number[]> {
  spawnSync('sync');
  const runs = runners.map(startStopped);
  while (runs.some(({ isOver }) => !isOver())) for (const run of runs) if (!run.isOver()) await run.takeTurn();
  return runs.map(({ seconds }) => seconds());
}

function startStopped({ command: [name = '', ...args], env, secondsPerTurn, statuses = [0] }: Runner): Run {
  // In a group of its own, a signal reaches all that it starts.
  const child = spawn(name, args, { env: { ...process.env, ...env }, stdio: 'ignore', detached: true });
  const ended = once(child, 'exit');
  const isOver = (): boolean => child.exitCode !== null || child.signalCode !== null;
  const signal = (sent: NodeJS.Signals): void => {
    if (child.pid !== undefined && !isOver()) process.kill(-child.pid, sent);
  };
  let milliseconds = 0;
  signal('SIGSTOP');
  process.on('exit', () => signal('SIGKILL'));
  return {
    isOver,
    seconds: (): number => milliseconds / 1000,
    async takeTurn(): Promise<void> {
      const began = performance.now();
      signal('SIGCONT');
      await Promise.race([ended, sleep(secondsPerTurn * 1000, undefined, { ref: false })]);
      signal('SIGSTOP');
      milliseconds += performance.now() - began;
      if (isOver() && !statuses.includes(child.exitCode ?? -1)) throw new Error(`${name} ${args.join(' ')} failed`);
    },
  };
}
