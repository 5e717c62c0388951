import { type Command, Option } from 'commander';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import type { CheckFormat } from '../review/check-formats.ts';
import { type CacheFlags, withCacheFlag } from './site-flags.ts';

interface CheckOptions extends CacheFlags {
  format: CheckFormat;
  strict?: true;
}

const FORMATS: readonly CheckFormat[] = ['text', 'json', 'github', 'gitlab'];

/** Adds `bindery check`. */
export function register(program: Command): void {
  withCacheFlag(program.command('check'))
    .description('report faults in the bindings themselves')
    .argument('<source...>', 'a tree, folder, file, REPO@REF, or - for standard input')
    .addOption(new Option('--format <format>', 'how to print them').choices(FORMATS).default('text'))
    .option('--strict', 'exit with 1 on a warning too, not only on an error')
    .action(check);
}

async function check(sources: string[], { format, strict, cache }: CheckOptions): Promise<void> {
  const { loadCatalogs } = await import('../catalog/load.ts');
  const { BOARD_FILE, faultsFor, summaryOf } = await import('../review/check-faults.ts');
  const { CHECK_FORMATS } = await import('../review/check-formats.ts');

  let faults: FileDiagnostic[] = [];
  let bindings = 0;
  for await (const catalog of loadCatalogs(sources, cache)) {
    faults = faults.concat(faultsFor(format, catalog));
    bindings += catalog.tree.documents.length;
  }
  const boards = faults.filter(({ code }) => code === BOARD_FILE.code).length;
  // Set first, since a reader that closes the pipe early ends the process.
  if (boards > 0 && boards === bindings) process.exitCode = 2;
  else if (faults.some(({ severity }) => severity === 'error' || (strict && severity === 'warning')))
    process.exitCode = 1;
  process.stdout.write(CHECK_FORMATS[format](faults));
  console.error(summaryOf(faults, bindings - boards));
}
