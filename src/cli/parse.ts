import type { Command } from 'commander';
import { printable, printFault } from '../model/diagnostic.ts';
import { type CacheFlags, withCacheFlag } from './site-flags.ts';

/** Adds `bindery parse`. */
export function register(program: Command): void {
  withCacheFlag(program.command('parse'))
    .description('print the model of each binding as JSON Lines')
    .argument('<source...>', 'a tree, folder, file, REPO@REF, or - for standard input')
    .option('--compatible <string>', 'print only its bindings, narrowed to it (may be repeated)', collect)
    .action(parse);
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

async function parse(
  sources: string[],
  { compatible: wanted, cache }: CacheFlags & { compatible?: string[] },
): Promise<void> {
  const { loadCatalogs } = await import('../catalog/load.ts');
  const { queriesOf } = await import('../catalog/queries.ts');
  const { checkedBindingsAt, checkedBindingsOf } = await import('../checks/check.ts');
  const { narrow } = await import('../model/narrow.ts');

  for await (const catalog of loadCatalogs(sources, cache)) {
    const queries = queriesOf(catalog);
    catalog.tree.diagnostics.forEach(printFault);
    if (!wanted) for (const binding of checkedBindingsOf(catalog)) print(binding);
    for (const name of new Set(wanted)) {
      const claims = queries.claimsOn(name).filter(({ builtIn }) => !builtIn);
      if (claims.length === 0) console.error(`bindery: no binding documents "${printable(name)}"`);
      for (const { id, format } of claims) {
        for (const binding of checkedBindingsAt(id, queries))
          if (binding.format === format) print(narrow(binding, name));
      }
    }
  }
}

function print(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}
