import type { Addresses } from '../../catalog/addresses.ts';
import { subjectOf } from '../../checks/node/subject.ts';
import { type BoardNode, compatiblesAt } from '../../dts/board.ts';
import { type BoardFile, readBoard } from '../../dts/read-board.ts';
import { descendants, type Position } from '../../dts/tree.ts';
import { boardOpener } from '../../sources/board-files.ts';
import type { Library } from '../library.ts';
import type { Answer } from './answer.ts';
import { linkNode } from './node.ts';

/** The link for the property or the node at a line of a board file. */
export async function linkBoardLine(file: string, line: number, library: Library, site: Addresses): Promise<Answer> {
  const opened = await boardOpener(library.tree.roots).open(file);
  if (!opened)
    return { problem: `cannot read "${file}"`, hint: 'give its path from here, or from the top of the tree' };
  const board = await readBoard(...opened, line);
  const holdsLine = (part: Position & { endLine: number }): boolean => spans(part, line, board);
  const block = descendants(board.tree.root)
    .slice(1)
    .findLast((each) => holdsLine(each) && board.nodeOf.has(each));
  const node = block && board.nodeOf.get(block);
  if (!node) {
    const fault = board.diagnostics.find(({ severity }) => severity === 'error');
    if (fault) return { problem: `${fault.file}:${fault.line}: ${fault.message}`, hint: fault.hint };
    return { problem: `line ${line} of "${file}" is in no node`, hint: 'name the line of a node or a property' };
  }
  const lineage: BoardNode[] = [];
  for (let each: BoardNode | undefined = node; each; each = each.parent) lineage.push(each);
  const name = block.properties.find(holdsLine)?.name;
  const shelf = library.shelfFor(lineage.flatMap(compatiblesAt));
  return linkNode(
    subjectOf(node, { board, hasGaps: board.hasGaps }),
    name === 'compatible' ? undefined : name,
    shelf,
    library,
    site,
  );
}

function spans({ line, endLine }: { line: number; endLine: number }, wanted: number, board: BoardFile): boolean {
  const [first, last] = [board.placeOf({ line }), board.placeOf({ line: endLine })];
  return first.file === board.name && first.line <= wanted && (last.file !== board.name || wanted <= last.line);
}
