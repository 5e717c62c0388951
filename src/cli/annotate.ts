import { type Command, Option } from 'commander';
import type { AnnotateFormat } from '../review/annotate/formats.ts';
import type { AnnotateFlags } from './annotate-boards.ts';
import { withCacheFlag } from './site-flags.ts';

const FORMATS: readonly AnnotateFormat[] = ['text', 'json', 'markdown', 'github', 'gitlab'];

/** Adds `bindery annotate`. */
export function register(program: Command): void {
  withCacheFlag(program.command('annotate'))
    .description('hold each node of a board file against its binding')
    .argument('<file...>', 'a board file, an overlay or a fragment, or - for standard input')
    .option(
      '--source <source>',
      'where the bindings and headers are (may be repeated; default: the tree that the file lies in)',
      (source, earlier: string[] = []) => [...earlier, source],
    )
    .addOption(new Option('--format <format>', 'how to print the result').choices(FORMATS).default('text'))
    .addOption(new Option('--site <url>', 'where the site is published').env('BINDERY_SITE'))
    .option('--nodes', 'in a text, also list each node and property with its link')
    .option('--strict', 'exit with 1 on a warning too, not only on an error')
    .action(async (files: string[], flags: AnnotateFlags) =>
      (await import('./annotate-boards.ts')).annotateBoards(files, flags),
    );
}
