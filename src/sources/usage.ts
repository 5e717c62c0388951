import { append, compareText } from '../model/collections.ts';
import type { Place, Tree, Usage } from '../model/document.ts';
import { isBoardFile } from './file-names.ts';
import { openStore } from './locate.ts';
import { pathBelow } from './paths.ts';
import { compatiblesInBoard } from './usage/boards.ts';
import type { Mention } from './usage/code.ts';
import { compatiblesInDriver, mayMatchCompatibles } from './usage/drivers.ts';

const DRIVER = /\.(c|h|rs)$/;
const HEADER = /(?:^|\/)(dt-bindings\/.+\.h)$/;

/** Folders of a kernel whose code matches no device, and the register tables that are a third of its bytes. */
const NO_DRIVERS = /^(Documentation|scripts|tools|samples)\/|\/include\/asic_reg\//;

/** Finds the drivers, board files and `dt-bindings` headers in the folders that a tree was read from. */
export async function readUsage({ roots }: Tree): Promise<Usage> {
  const usage: Usage = { drivers: new Map(), boards: new Map(), headers: new Map() };
  for (const [root, { origin }] of roots.entries()) {
    if (!origin?.isFolder) continue;
    const fromTop = (path: string): string => pathBelow(origin.top, path) ?? path;
    const isWanted = (path: string): boolean =>
      isBoardFile(path) || (DRIVER.test(path) && !NO_DRIVERS.test(fromTop(path)));
    await openStore(origin).readFolder(origin.given, isWanted, (path, content) => {
      if (Buffer.isBuffer(content)) addFile(usage, { root, path: fromTop(path), line: 1 }, content);
    });
  }
  const headers = new Map([...usage.headers].sort(([a], [b]) => compareText(a, b)));
  return { drivers: inOrder(usage.drivers), boards: inOrder(usage.boards), headers };
}

function addFile(usage: Usage, file: Place, content: Buffer): void {
  const header = HEADER.exec(file.path)?.[1];
  if (header) {
    const known = usage.headers.get(header);
    if (!known || (known.root === file.root && file.path === `include/${header}`)) usage.headers.set(header, file);
  } else if (isBoardFile(file.path)) addMentions(usage.boards, file, compatiblesInBoard(content.toString('latin1')));
  else if (mayMatchCompatibles(content))
    addMentions(usage.drivers, file, compatiblesInDriver(content.toString('latin1')));
}

/** A file counts once for a string, at the first line that has it. */
function addMentions(places: Map<string, Place[]>, file: Place, mentions: Mention[]): void {
  const seen = new Set<string>();
  for (const { name, line } of mentions) {
    // A slice would keep the whole file's text in memory.
    if (!seen.has(name)) append(places, Buffer.from(name, 'latin1').toString(), { ...file, line });
    seen.add(name);
  }
}

function inOrder(places: Map<string, Place[]>): Map<string, Place[]> {
  for (const list of places.values()) list.sort((a, b) => a.root - b.root || compareText(a.path, b.path));
  return new Map([...places].sort(([a], [b]) => compareText(a, b)));
}
