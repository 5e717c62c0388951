import type { Addresses } from '../../catalog/addresses.ts';
import { descendants } from '../../dts/tree.ts';
import { readBoard } from '../../sources/board-files.ts';
import type { Library } from '../library.ts';
import type { Answer, Miss } from './answer.ts';
import { type MergedNode, mergeBoard } from './board-tree.ts';
import { linkDevice } from './device.ts';

/** The link for the property or node at a line of a board file, through its own compatible or the nearest above it. */
export async function linkBoardLine(file: string, line: number, library: Library, site: Addresses): Promise<Answer> {
  const files = await readBoard(file, library.tree);
  const root = files.at(-1);
  if (!root) return { problem: `cannot read "${file}"`, hint: 'give its path from here, or from the top of the tree' };
  const holdsLine = (part: { line: number; endLine: number }): boolean => part.line <= line && line <= part.endLine;
  const block = descendants(root).findLast(holdsLine);
  const node = block && mergeBoard(files).get(block);
  if (!node)
    return { problem: `line ${line} of "${file}" is in no node`, hint: 'name the line of a node or a property' };

  const lineage = lineageOf(node);
  const nearest = lineage.findLastIndex(({ compatibles }) => compatibles.length > 0);
  const [device, ...below] = lineage.slice(Math.max(nearest, 0));
  // The root's compatible names the board, whose binding says nothing of the nodes on it.
  if (!device?.compatibles.length || (device.name === '/' && below.length > 0)) return withoutCompatible(lineage);
  const name = block.properties.find(holdsLine)?.name;
  const property = name === 'compatible' ? undefined : name;
  const path = below.map((each) => each.name);
  return linkDevice({ compatibles: device.compatibles, path, property, isPlaced: true }, library, site);
}

/** The node, after those above it. */
function lineageOf(node: MergedNode): MergedNode[] {
  const lineage: MergedNode[] = [];
  for (let each = node; each.parent; each = each.parent) lineage.push(each);
  return lineage.reverse();
}

function withoutCompatible(lineage: MergedNode[]): Miss {
  const outermost = lineage[0]?.name ?? '';
  const problem = outermost.startsWith('&')
    ? `the label "${outermost.slice(1)}" is defined neither in the file nor in what it includes`
    : `the node "${lineage.at(-1)?.name}" has no compatible, nor is it part of a device that has one`;
  return { problem, hint: 'ask for COMPATIBLE#PROPERTY' };
}
