import type { FileDiagnostic } from '../model/diagnostic.ts';
import { quoted } from '../model/wording.ts';
import { type Board, type BoardNode, mergeBoard, nodesBelow } from './board.ts';
import { parseDts, SYNTAX_HINTS } from './parse.ts';
import { type FileLine, type FindInclude, preprocess, type SourceFile } from './preprocessor/preprocess.ts';
import type { DtsError, DtsTree, Position } from './tree.ts';
import { dropUnused } from './unused.ts';

/** A board file with all that it includes, merged. Its positions count the lines of the preprocessed code. */
export interface BoardFile extends Board {
  name: string;
  /** The source, as it was before merging. */
  tree: DtsTree;
  /** Something that could not be read may add to any node. */
  hasGaps: boolean;
  /** What could not be followed. With an error among them, the file would not compile. */
  diagnostics: FileDiagnostic[];
  placeOf(position: Pick<Position, 'line'>): FileLine;
}

const BARE_MACRO = /^"([A-Z_][A-Z\d_]*)\b/;
const NO_NODE: Omit<FileDiagnostic, 'file'> = {
  line: 1,
  severity: 'warning',
  code: 'no-node',
  message: 'the file has no node, so nothing is judged',
  hint: 'if it only defines macros, annotate a board that includes it',
};

/** Reads a board file, an overlay or a fragment as dtc would see it, but for the branches around `wantedLine`. */
export async function readBoard<File extends SourceFile>(
  file: File,
  find: FindInclude<File>,
  wantedLine?: number,
): Promise<BoardFile> {
  const { code, places, diagnostics } = await preprocess(file, find, wantedLine);
  const placeOf = ({ line }: Pick<Position, 'line'>): FileLine => places[line - 1] ?? { file: file.name, line: 1 };
  const tree = parseDts(code);
  const board = mergeBoard(tree);
  const isBlind = diagnostics.length > 0;
  // After a fault of the preprocessor the code breaks off, and says nothing of the source.
  const errors = diagnostics.some(({ severity }) => severity === 'error') ? [] : tree.errors;
  const isMacro = ({ fault, message }: DtsError): boolean => isBlind && fault === 'prose' && BARE_MACRO.test(message);
  const faults = errors.filter((error) => !isMacro(error));
  // Later errors often follow from the first, and an unclosed node from any.
  const fault = faults.find((error) => error.fault !== 'unclosed') ?? faults.at(-1);
  if (fault) {
    const hint = SYNTAX_HINTS[fault.fault] ?? 'write a property, a node or a comment here';
    diagnostics.push({ ...placeOf(fault), severity: 'error', code: 'board-syntax', message: fault.message, hint });
  }
  const stray = board.tops[0]?.name === '' ? undefined : tree.root.properties.find(({ name }) => !name.startsWith('&'));
  if (stray && !fault && !isBlind) {
    const message = `${quoted(stray.name)} stands outside every node`;
    diagnostics.push({
      ...placeOf(stray),
      severity: 'error',
      code: 'board-syntax',
      message,
      hint: 'look for a "}" too many above it',
    });
  }
  if (board.tops.length === 0 && diagnostics.length === 0) diagnostics.push({ file: file.name, ...NO_NODE });
  const isWhole = !isBlind && !tree.isOverlay && code.includes('/dts-v1/') && !file.name.endsWith('.dtsi');
  if (isWhole) dropUnused(board);
  for (const node of nodesBelow(board.tops)) {
    const [block] = node.isExternal && node.name !== '/' ? node.blocks : [];
    if (block) diagnostics.push({ ...placeOf(block), ...unresolved(node, isWhole) });
  }
  return { ...board, name: file.name, tree, hasGaps: isBlind && tree.root.incomplete === true, diagnostics, placeOf };
}

function unresolved({ name }: BoardNode, isWhole: boolean): Omit<FileDiagnostic, keyof FileLine> {
  return {
    severity: isWhole ? 'warning' : 'info',
    code: 'unresolved-label',
    message: `${quoted(name)} is defined neither in the file nor in what it includes, so its own properties are not judged`,
    hint: isWhole
      ? 'correct the name, since dtc will refuse it'
      : 'annotate a board that includes this file, to judge them',
  };
}
