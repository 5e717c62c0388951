import type { Command } from 'commander';
import { siteUrl } from '../review/site.ts';
import { type SiteFlags, withSiteFlags } from './site-flags.ts';

/** The flags of `bindery build`. */
interface BuildFlags extends SiteFlags {
  out: string;
  site?: URL;
  mdx?: string;
  compact?: boolean;
}

/** Adds `bindery build`. */
export function register(program: Command): void {
  withSiteFlags(program.command('build').description('write the site'))
    .option('--out <dir>', 'the folder to write', 'dist')
    .option('--site <url>', "the site's public address, for canonical links and a sitemap", siteUrl)
    .option('--mdx <dir>', 'also keep the generated MDX, one file a binding')
    .option('--compact', 'write fewer files, for hosts that allow 20,000')
    .action(build);
}

async function build(sources: string[], flags: BuildFlags): Promise<void> {
  const { TerminalProgress } = await import('./terminal-progress.ts');
  const { buildSite } = await import('../build/build-site.ts');
  const { buildSummary } = await import('./build-summary.ts');
  const progress = new TerminalProgress();
  const built = await buildSite(sources, flags, progress).finally(() => progress.finish());
  console.error(buildSummary(built, sources, flags.out, progress.finish()));
}
