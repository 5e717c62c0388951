import { fork } from 'node:child_process';
import { once } from 'node:events';
import { bundledNode, isModern } from '../bin/modern-node.js';
import type { Loaded } from './catalog/load.ts';
import type { Binding } from './model/binding.ts';
import { type FileDiagnostic, printFault, UsageError } from './model/diagnostic.ts';
import { packageFile } from './package-files.ts';

/** Options of `load`. */
export interface LoadOptions {
  /** `false` leaves the cache alone. */
  cache?: boolean;
  /** Hears of each file that gave no binding, and why. By default that goes to standard error. */
  onRefusal?: (fault: FileDiagnostic) => void;
}

/** The bindings of some sources, as `bindery parse` prints them. Throws a `UsageError` for a source that cannot be used. */
export async function load(
  sources: string | readonly string[],
  { cache = true, onRefusal = printFault }: LoadOptions = {},
): Promise<Binding[]> {
  const all = [sources].flat();
  if (all.length === 0 || all.some((source) => typeof source !== 'string')) {
    throw new UsageError('load() needs one or more sources', 'give a path or REPO@REF, or a list of them');
  }
  const { bindings, refusals } = isModern()
    ? await (await import('./catalog/load.ts')).loadBindings(all, cache)
    : await loadElsewhere(all, cache);
  for (const fault of refusals) onRefusal(fault);
  return bindings;
}

/** The readers need a newer Node than this one, so they run under the one that comes with the package. */
async function loadElsewhere(sources: string[], cache: boolean): Promise<Loaded> {
  const execPath = bundledNode();
  if (!execPath)
    throw new UsageError(
      `Node ${process.versions.node} is too old`,
      'run "npm rebuild node" with scripts allowed, or use Node 24',
    );
  const child = fork(packageFile('lib/load-process.js'), [JSON.stringify([sources, cache])], {
    execPath,
    execArgv: [],
  });
  const [answer]: (Loaded | Pick<UsageError, 'message' | 'hint'> | number | null)[] = await Promise.race([
    once(child, 'message'),
    once(child, 'close'),
  ]);
  if (typeof answer !== 'object' || answer === null) throw new Error('the process that reads the bindings has failed');
  if ('hint' in answer) throw new UsageError(answer.message, answer.hint);
  return answer;
}
