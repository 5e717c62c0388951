import type { Command } from 'commander';
import { listenAddress, type ServerFlags, withServerFlags } from './site-flags.ts';

/** Adds `bindery preview`. */
export function register(program: Command): void {
  withServerFlags(program.command('preview').description('serve a built site, as a static host would'))
    .argument('[dir]', 'the folder that build wrote', 'dist')
    .action(preview);
}

async function preview(folder: string, flags: ServerFlags): Promise<void> {
  const { addressOf, baseOf, listen, staticServer } = await import('../build/static-server.ts');
  const base = baseOf(folder);
  const address = await listen(staticServer(folder, base), listenAddress(flags), flags.port);
  console.error(`Serving ${folder}. Press Ctrl-C to stop.`);
  console.log(addressOf(address, base));
}
