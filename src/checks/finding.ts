import type { Position } from '../dts/tree.ts';
import type { Example } from '../model/binding.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { SourceDocument } from '../model/document.ts';

type Place = Pick<Diagnostic, 'line' | 'column'>;

/** The texts of the latest binding: its document, and an example. */
const splitTexts: { text: string; lines: string[] }[] = [];

/** A finding that does not stop the binding from being used. */
export function warning(code: string, place: Place, message: string, hint: string): Diagnostic {
  return { severity: 'warning', code, ...place, message, hint };
}

/** One line of a document or of an example, counted from 1. */
export function lineOf(source: Example | SourceDocument, line: number): string {
  const [slot, text] = 'code' in source ? [1, source.code] : [0, source.text];
  if (splitTexts[slot]?.text !== text) splitTexts[slot] = { text, lines: text.split('\n') };
  const { lines } = splitTexts[slot];
  return lines[line - 1] ?? '';
}

/** A position in an example's code as a place in the document, where the code is indented. */
export function placeOf(position: Position, example: Example, document: SourceDocument): Place {
  const line = example.line + position.line - 1;
  const rest = lineOf(example, position.line)
    .slice(position.column - 1)
    .trimEnd();
  const whole = lineOf(document, line).trimEnd();
  // In a patch or a saved page, lines have prefixes that the document has lost.
  return !document.fileLines && whole.endsWith(rest) ? { line, column: whole.length - rest.length + 1 } : { line };
}

/** Who says something, for a hint: a line, unless the page and the input file count lines differently. */
export function speaker(line: number | undefined, { fileLines }: SourceDocument): string {
  return line === undefined || fileLines ? 'the binding' : `line ${line}`;
}
