import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { addressesAt } from '../catalog/addresses.ts';
import { loadCatalogs } from '../catalog/load.ts';
import { queriesOf } from '../catalog/queries.ts';
import { Shelf } from '../checks/node/shelf.ts';
import { type BoardFile, readBoard } from '../dts/read-board.ts';
import { printFault, UsageError } from '../model/diagnostic.ts';
import { annotate } from '../review/annotate/annotate.ts';
import {
  type AnnotateFormat,
  type Annotation,
  formatAnnotations,
  remarksOn,
  summaryOfBoards,
} from '../review/annotate/formats.ts';
import { siteAddresses } from '../review/site.ts';
import { type BoardOpener, boardOpener, treeAround } from '../sources/board-files.ts';
import { fileTextOf } from '../sources/file-text.ts';
import { kindOnDisk } from '../sources/stores/disk-store.ts';
import { groupVersions } from '../sources/versions.ts';
import type { CacheFlags } from './site-flags.ts';

/** The flags of `bindery annotate`. */
export interface AnnotateFlags extends CacheFlags {
  source?: string[];
  format: AnnotateFormat;
  site?: string;
  nodes?: true;
  strict?: true;
}

/** Runs `bindery annotate`. A file that does not parse is reported, and the others are still annotated. */
export async function annotateBoards(
  files: string[],
  { source, format, site, nodes, strict, cache }: AnnotateFlags,
): Promise<void> {
  if (source?.includes('-') && files.includes('-'))
    throw new UsageError('standard input cannot be both a board and a source', 'save one of the two as a file');
  const boards: Annotation[] = [];
  for (const [tree, group] of Map.groupBy(new Set(files), (file) => (source ? '' : treeOf(file)))) {
    const [version, another] = groupVersions(source ?? [tree]);
    if (another) throw new UsageError('a board is held against one version', 'name only the sources of that one');
    const addresses = site ? siteAddresses(site, undefined, version?.name) : addressesAt('/', version?.name);
    for await (const catalog of loadCatalogs(version?.sources ?? [], cache)) {
      const [shelf, opener] = [new Shelf(queriesOf(catalog)), boardOpener(catalog.tree.roots)];
      for (const file of group) {
        const board = await open(file, opener);
        const { name, diagnostics } = board;
        const isBroken = diagnostics.some(({ severity }) => severity === 'error');
        const annotation = { name, diagnostics, nodes: isBroken ? [] : annotate(board, shelf, addresses) };
        // Set first, since a reader that closes the pipe early ends the process.
        process.exitCode = Math.max(Number(process.exitCode ?? 0), exitCodeOf(annotation, strict));
        boards.push(format === 'json' ? await printedAsJson(annotation) : annotation);
      }
    }
  }
  if (format !== 'json') process.stdout.write(formatAnnotations(boards, format, nodes === true));
  console.error(summaryOfBoards(boards, format !== 'text' || nodes === true));
}

function exitCodeOf(board: Annotation, isStrict = false): number {
  const remarks = remarksOn([board]);
  if (remarks.some(({ code }) => code === 'board-syntax')) return 2;
  return Number(remarks.some(({ severity }) => severity === 'error' || (isStrict && severity === 'warning')));
}

/** Gives back only what the summary needs, since a kernel's boards have millions of properties. */
async function printedAsJson(board: Annotation): Promise<Annotation> {
  board.diagnostics.forEach(printFault);
  if (!process.stdout.write(board.nodes.map((node) => `${JSON.stringify(node)}\n`).join('')))
    await once(process.stdout, 'drain');
  return { ...board, nodes: board.nodes.map((node) => ({ ...node, properties: [] })) };
}

function treeOf(file: string): string {
  if (file !== '-' && kindOnDisk(file) !== 'file') throw unreadable(file);
  const tree = treeAround(file === '-' ? '.' : file);
  if (tree !== undefined) return tree;
  const place = file === '-' ? 'the current folder' : `"${file}"`;
  throw new UsageError(
    `${place} lies in no tree that has bindings`,
    'name the bindings with --source, such as --source ~/linux',
  );
}

async function open(file: string, opener: BoardOpener): Promise<BoardFile> {
  if (file === '-') {
    const content = fileTextOf(await buffer(process.stdin));
    if (!('text' in content))
      throw new UsageError('standard input is not text', 'give devicetree source, and not a compiled .dtb');
    return readBoard({ name: file, text: content.text }, opener.find);
  }
  const opened = await opener.open(file);
  if (!opened) throw unreadable(file);
  return readBoard(...opened);
}

function unreadable(file: string): UsageError {
  if (kindOnDisk(file) === 'file')
    return new UsageError(
      `cannot read "${file}" as text`,
      'give devicetree source that you may read; "dtc -O dts" makes it from a .dtb',
    );
  return new UsageError(
    `cannot read "${file}": there is no such file`,
    'give a board file by its path from here, or from the top of a source',
  );
}
