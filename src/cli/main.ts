import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { printable, UsageError } from '../model/diagnostic.ts';
import * as annotate from './annotate.ts';
import * as build from './build.ts';
import * as check from './check.ts';
import * as dev from './dev.ts';
import * as diff from './diff.ts';
import * as link from './link.ts';
import * as parse from './parse.ts';
import * as preview from './preview.ts';

const EXIT_USAGE = 2;

const program = new Command('bindery')
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError('  hint: add --help to see how the command is used')
  .exitOverride();
for (const command of [build, dev, preview, parse, link, diff, check, annotate]) command.register(program);

// `bindery parse … | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  } else if (error instanceof UsageError) {
    console.error(`bindery: error: ${printable(error.message)}\n  hint: ${printable(error.hint)}`);
    process.exitCode = EXIT_USAGE;
  } else {
    throw error;
  }
}
