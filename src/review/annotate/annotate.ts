import type { Addresses } from '../../catalog/addresses.ts';
import { checkNode } from '../../checks/node/check-node.ts';
import type { Fault, FaultCode } from '../../checks/node/fault.ts';
import type { Governor } from '../../checks/node/governor.ts';
import { addressOf, rowFor } from '../../checks/node/rows.ts';
import type { Shelf } from '../../checks/node/shelf.ts';
import { type NodeSubject, subjectOf } from '../../checks/node/subject.ts';
import { checkCompatibles } from '../../checks/node/unknown-compatibles.ts';
import { type BoardNode, nodesBelow, pathOf } from '../../dts/board.ts';
import type { FileLine } from '../../dts/preprocessor/preprocess.ts';
import type { BoardFile } from '../../dts/read-board.ts';
import type { Presence } from '../../model/binding.ts';
import type { FileDiagnostic } from '../../model/diagnostic.ts';
import type { Format } from '../../model/document.ts';
import { membersNamed } from '../../model/members.ts';
import { quoted } from '../../model/wording.ts';

/** A fault of a node, at the line to edit. */
export interface Finding extends FileDiagnostic {
  code: FaultCode;
  /** The name of the property or the child at fault. */
  property: string;
  url?: string;
}

/** One node of a board, held against its binding. This is a line of `bindery annotate --format json`. */
export interface AnnotatedNode extends FileLine {
  board: string;
  path: string;
  binding?: string;
  format?: Format;
  url?: string;
  properties: (FileLine & { name: string; presence?: Presence; url?: string })[];
  findings: Finding[];
  /** What could not be judged, each as a sentence. */
  unjudged: string[];
}

/** Holds each node of a board against the bindings. */
export function annotate(board: BoardFile, shelf: Shelf, site: Addresses): AnnotatedNode[] {
  const source = { board, hasGaps: board.hasGaps };
  return nodesBelow(board.tops).map((node) => annotated(subjectOf(node, source), board, shelf, site));
}

/** The governor that is a node's binding: its own, or the one whose child it is. */
export function ownGovernor({ compatibles }: NodeSubject, governors: readonly Governor[]): Governor | undefined {
  // A bus knows of its devices only that they have an address.
  const describes = ({ parent, node }: Governor): boolean =>
    !parent || compatibles.length === 0 || membersNamed(node, 'compatible').rows.length > 0;
  return governors.find((governor) => !governor.isCommon && describes(governor));
}

function annotated(subject: NodeSubject, board: BoardFile, shelf: Shelf, site: Addresses): AnnotatedNode {
  const { node } = subject;
  const governors = shelf.governorsOf(subject);
  const own = ownGovernor(subject, governors);
  const report = checkNode(subject, governors, shelf);
  checkCompatibles(subject, governors, shelf, report);
  const rowAddress = (name: string): { presence?: Presence; url?: string } => {
    const found = rowFor(name, governors, subject) ?? shelf.conventionalRow(name, subject);
    return found ? { presence: found.row.presence, url: addressOf(found.governor, found.row, shelf, site) } : {};
  };
  const path = pathOf(node);
  const findingOf = (fault: Fault): Finding => ({
    severity: isError(fault, own, board) ? 'error' : 'warning',
    code: fault.code,
    property: fault.name,
    ...(fault.at ? board.placeOf(fault.at) : placeToAdd(node, board)),
    message: `${path ? quoted(path) : 'the node'} ${fault.deed}${originOf(fault, own)}`,
    hint: fault.hint,
    url: fault.governor
      ? addressOf(fault.governor, fault.member, shelf, site)
      : fault.code === 'unknown-compatible'
        ? site.search(fault.search)
        : rowAddress(fault.name).url,
  });
  return {
    board: board.name,
    path,
    ...board.placeOf(firstBlock(node)),
    binding: own?.binding.id,
    format: own?.binding.format,
    url: own && addressOf(own, undefined, shelf, site),
    properties: Array.from(node.properties.values(), (each) => ({
      name: each.name,
      ...board.placeOf(each),
      ...rowAddress(each.name),
    })),
    findings: report.faults.map(findingOf),
    unjudged: [...limitsOf(subject, own), ...report.doubts],
  };
}

/** Names the schema that objects, where that is not the node's own binding. */
function originOf({ governor }: Fault, own: Governor | undefined): string {
  return governor && governor.binding !== own?.binding ? ` (by ${governor.binding.id})` : '';
}

/** A board may yet finish a node of a `.dtsi`, and a device that prose describes never promised to follow the core. */
function isError({ isSettled, code }: Fault, own: Governor | undefined, { name }: BoardFile): boolean {
  return isSettled && own?.binding.exact !== false && !(code === 'missing-property' && name.endsWith('.dtsi'));
}

function limitsOf({ isWhole, isDisabled, node }: NodeSubject, own: Governor | undefined): string[] {
  if (!own)
    return node.properties.size > 0
      ? ['No binding describes this node, so only the rules for every node are judged.']
      : [];
  if (own.isGuess)
    return ['It is not certain which part of the binding describes this node, so few of its rules are judged.'];
  if (isDisabled) return ['The node is disabled, so what it lacks is not judged.'];
  return isWhole ? [] : ['Not all of this node is at hand, so what it lacks is not judged.'];
}

/** What a node lacks is best added in the board's own file, where that has a block for it. */
function placeToAdd(node: BoardNode, board: BoardFile): FileLine {
  return node.blocks.map(board.placeOf).findLast(({ file }) => file === board.name) ?? board.placeOf(firstBlock(node));
}

/** A node that only lies on a path has no block of its own. */
function firstBlock({ blocks, children }: BoardNode): { line: number } {
  return blocks[0] ?? (children[0] ? firstBlock(children[0]) : { line: 1 });
}
