import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Format } from '../../model/document.ts';
import { readerOf } from '../../readers/read.ts';
import type { Line } from './lines.ts';
import type { Piece } from './piece.ts';
import { hasIndentation } from './restore.ts';

/** What saving may take from a document, by the code of its warning. */
const LOSSES = {
  'lost-line-breaks': 'the page ran the lines together, so their breaks are inferred',
  'lost-indentation': 'the page dropped the indentation, without which YAML has no structure',
  'lost-diff-marks': 'the page does not mark removed lines, so some shown here may be gone',
  'lost-angle-brackets': 'the page dropped text between < and >, so types and values are missing',
};
const HINT = 'to be sure of every fact, give the raw file or the patch';

/** What saving took from a piece for good, given its restored lines. */
export function lossesOf(piece: Piece, lines: Line[], format: Format): Diagnostic[] {
  const losses: Diagnostic[] = [];
  const report = (code: keyof typeof LOSSES, line = 1): unknown =>
    losses.push({ severity: 'warning', code, line, message: LOSSES[code], hint: HINT });
  const stripped = lines.findIndex((line, index) => isStripped(line, lines[index + 1]));
  if (piece.reflowed || piece.lines.some(({ runOn }) => runOn)) report('lost-line-breaks');
  if (readerOf({ format }).needsIndentation && lines.length > 12 && !hasIndentation(lines)) report('lost-indentation');
  if (piece.keepsRemoved) report('lost-diff-marks');
  if (stripped >= 0) report('lost-angle-brackets', stripped + 1);
  return losses;
}

/** A browser takes `<u32>` for a tag, which leaves a type or a value empty. */
function isStripped({ text }: Line, next: Line | undefined): boolean {
  const isEmptyType = /^value type ?:$/i.test(text.trim()) && /^\s*defin/i.test(next?.text ?? '');
  return isEmptyType || /\w = ;/.test(text) || text.trim() === '#include';
}
