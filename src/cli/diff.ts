import { type Command, Option } from 'commander';
import { formatDiagnostic, UsageError } from '../model/diagnostic.ts';
import { basePath, type CacheFlags, withCacheFlag } from './site-flags.ts';

interface DiffOptions extends CacheFlags {
  format: 'markdown' | 'json';
  site?: string;
  base?: string;
  strict?: true;
}

/** Adds `bindery diff`. */
export function register(program: Command): void {
  withCacheFlag(program.command('diff'))
    .description('say what changed in meaning between two sources')
    .argument('<old>', 'a tree, folder, file, REPO@REF, or - for standard input')
    .argument('<new>', 'the same; as NAME=SOURCE, links lead to that version')
    .addOption(new Option('--format <format>', 'how to print it').choices(['markdown', 'json']).default('markdown'))
    .addOption(new Option('--site <url>', 'link to the site published there').env('BINDERY_SITE'))
    .option('--base <path>', 'the path that the site was built for, if --site lacks it', basePath)
    .option('--strict', 'exit with 1 if a change can break an existing board')
    .action(diff);
}

async function diff(
  oldSource: string,
  newSource: string,
  { format, site, base, strict, cache }: DiffOptions,
): Promise<void> {
  const { userCache } = await import('../catalog/cache.ts');
  const { groupVersions } = await import('../sources/versions.ts');
  const { readTree } = await import('../sources/read-tree.ts');
  const { diffTrees } = await import('../review/diff/diff-trees.ts');
  const { markdownReport } = await import('../review/diff/report.ts');
  const { siteAddresses } = await import('../review/site.ts');

  if (oldSource === '-' && newSource === '-') {
    throw new UsageError('standard input can only be one side of a diff', 'save the other side to a file');
  }
  const [[old], [current]] = [groupVersions([oldSource]), groupVersions([newSource])];
  const addresses = site ? siteAddresses(site, base, current?.name) : undefined;
  // One after the other: a second git ref then fetches only the files that differ.
  const before = await readTree(old?.sources ?? []);
  const after = await readTree(current?.sources ?? []);
  for (const fault of new Set([...before.diagnostics, ...after.diagnostics].map(formatDiagnostic)))
    console.error(fault);

  const changes = diffTrees(before, after, cache ? userCache() : undefined);
  if (strict && changes.some(({ breaking }) => breaking)) process.exitCode = 1;
  process.stdout.write(
    format === 'json' ? `${JSON.stringify(changes, null, 2)}\n` : markdownReport(changes, addresses),
  );
}
