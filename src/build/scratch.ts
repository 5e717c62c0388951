import { hash } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { constants, hostname } from 'node:os';
import { join } from 'node:path';

const toRemove: string[] = [];

/** A new folder in `parent` that goes when this process ends. Those that killed processes left behind go now. */
export function scratchFolder(parent: string, stem: string): string {
  // A process number means nothing on another machine or in another container, which may share `parent`.
  const prefix = `${stem}-scratch-${hash('sha1', hostname()).slice(0, 6)}-`;
  for (const name of readdirSync(parent)) {
    const owner = name.startsWith(prefix) && /^(\d+)-\w{6}$/.exec(name.slice(prefix.length))?.[1];
    if (owner && !isRunning(Number(owner))) remove(join(parent, name));
  }
  if (toRemove.length === 0) {
    process.on('exit', () => toRemove.forEach(remove));
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    }
  }
  const folder = mkdtempSync(join(parent, `${prefix}${process.pid}-`));
  toRemove.push(folder);
  return folder;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Another user's, or still being written: a later run will have it.
  }
}
