import type { Command } from 'commander';
import { listenAddress, type ServerFlags, type SiteFlags, withServerFlags, withSiteFlags } from './site-flags.ts';

/** Adds `bindery dev`. */
export function register(program: Command): void {
  withServerFlags(
    withSiteFlags(program.command('dev').description('serve the site, and reload it when a binding changes')),
  ).action(dev);
}

async function dev(sources: string[], flags: SiteFlags & ServerFlags): Promise<void> {
  const { TerminalProgress } = await import('./terminal-progress.ts');
  const { serveSite } = await import('../build/dev-server.ts');
  const { addressOf } = await import('../build/static-server.ts');
  const progress = new TerminalProgress();
  const address = await serveSite(sources, { ...flags, host: listenAddress(flags) }, progress).finally(() =>
    progress.finish(),
  );
  console.error('Watching the bindings for changes. Press Ctrl-C to stop.');
  console.log(addressOf(address, flags.base));
}
