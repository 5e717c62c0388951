import { isFilled } from '../../prose/lines.ts';
import { type Line, shareOf, withoutShared } from '../unwrap/lines.ts';
import { isBindingLine } from '../unwrap/signs.ts';

/** A page's numbered lines without their numbers, and the lines that came before them. */
interface Listing {
  head: Line[];
  body: Line[];
}

const FEWEST_NUMBERS = 4;

/** Finds lines numbered from 1, with the number before the text or on a line of its own. */
export function findListing(lines: Line[]): Listing | undefined {
  const start = lines.findIndex((line) => isBindingLine(line) || /^\s*1(\D|$)/.test(line.text));
  const starts = start < 0 ? [] : lines.slice(start, start + 200);
  for (const [offset, line] of starts.entries()) {
    if (isBindingLine(line)) break;
    if (!/^\s*1(\D|$)/.test(line.text)) continue;
    const head = lines.slice(0, start + offset);
    const rest = lines.slice(start + offset);
    const [body, used] = line.text.trim() === '1' && isInterleaved(rest) ? interleaved(rest) : prefixed(rest);
    const isMost = body.some(isBindingLine) || used > lines.length * 0.8;
    const isWhole = isMost && !rest.slice(used).some(isBindingLine);
    if (body.length >= FEWEST_NUMBERS && isWhole) return { head, body };
  }
  return undefined;
}

/** `12 text`, `12. text`, `12: text` or `12text`. */
function prefixed(lines: Line[]): [body: Line[], used: number] {
  const body: Line[] = [];
  let used = 0;
  for (const [index, line] of lines.entries()) {
    if (!isFilled(line)) continue;
    const number = String(body.length + 1);
    const text = line.text.trimStart();
    if (!text.startsWith(number)) break;
    body.push({ text: text.slice(number.length), at: line.at });
    used = index + 1;
  }
  const unmarked = withoutShared(body, /^( ?[|:]|\.)/);
  return [withoutShared(withoutShared(unmarked, /^[ \t]/), /^ /), used];
}

/** Unlike a column of numbers, which has no text between them. */
function isInterleaved(lines: Line[]): boolean {
  return shareOf(lines.slice(0, 8), /^\s*\d+\s*$/) < 1 && shareOf(lines.slice(0, 40), /^\s*\d+\s*$/) >= 0.45;
}

function interleaved(lines: Line[]): [body: Line[], used: number] {
  const body: Line[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.text.trim() === String(body.length + 1)) body.push({ text: '', at: line.at });
    else if (!isFilled(line)) continue;
    else if (body.at(-1)?.text === '') body[body.length - 1] = line;
    else return [body, index];
  }
  return [body, lines.length];
}
