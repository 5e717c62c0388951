import { type Command, Option } from 'commander';
import { printable, UsageError } from '../model/diagnostic.ts';
import type { CitationFormat } from '../review/citation.ts';
import { sourcesOrStarter } from '../sources/starter.ts';
import { basePath, type CacheFlags, withCacheFlag } from './site-flags.ts';

interface LinkOptions extends CacheFlags {
  format: CitationFormat;
  site?: string;
  base?: string;
}

const FORMATS: readonly CitationFormat[] = ['url', 'markdown', 'text'];

/** Adds `bindery link`. */
export function register(program: Command): void {
  withCacheFlag(program.command('link'))
    .description('print the address of a compatible, a property, or a line of a binding or a board file')
    .argument('<query>', 'COMPATIBLE, COMPATIBLE#PROPERTY or FILE:LINE')
    .argument('[source...]', 'what the site was built from; as NAME=SOURCE, the link is pinned to that version')
    .addOption(new Option('--site <url>', 'where the site is published').env('BINDERY_SITE'))
    .option('--base <path>', 'the path that the site was built for, if --site lacks it', basePath)
    .addOption(new Option('--format <format>', 'how to print it').choices(FORMATS).default('url'))
    .action(link);
}

async function link(query: string, sources: string[], { format, site, base, cache }: LinkOptions): Promise<void> {
  if (!site) throw new UsageError('a link needs the address of the site', 'give --site URL, or set BINDERY_SITE');
  const { userCache } = await import('../catalog/cache.ts');
  const { groupVersions } = await import('../sources/versions.ts');
  const { readTree } = await import('../sources/read-tree.ts');
  const { formatCitation } = await import('../review/citation.ts');
  const { openLibrary } = await import('../review/library.ts');
  const { findLink } = await import('../review/link/find-link.ts');
  const { siteAddresses } = await import('../review/site.ts');

  const misses: string[] = [];
  for (const version of groupVersions(sourcesOrStarter(sources))) {
    const addresses = siteAddresses(site, base, version.name);
    const library = openLibrary(await readTree(version.sources), cache ? userCache() : undefined);
    const answer = await findLink(query, library, addresses);
    if ('url' in answer) return console.log(formatCitation(answer, format));
    const where = version.name === undefined ? '' : ` in ${version.name}`;
    misses.push(`bindery: ${printable(answer.problem)}${where}\n  hint: ${printable(answer.hint)}`);
  }
  console.error(misses.join('\n'));
  process.exitCode = 1;
}
