import { isFilled } from '../../prose/lines.ts';
import { anyOf, type Line } from '../unwrap/lines.ts';
import { isBindingLine } from '../unwrap/signs.ts';

/** Lines that only a forge's view of a file has above the text. */
const FILE_HEAD = anyOf(
  /[\d,]+ lines( \([\d,]+ s?loc\))?[ ·|]*([\d.]+ ?([KM]i?B|B|bytes))?[ \w]{0,40}/,
  /(\S+\.(txt|ya?ml) )?\(?[\d.]+ ?([KM]i?B|B|bytes)\)?/,
  /blob: [\da-f]{7,64}\b.*/,
  /path: root\/\S+/,
  /123456[\d |]*|1 2 3 4 5 6 7 8 9 10 11[\d |]*/,
  /((raw|blame|history|permalink|normal view|code|edit|download) ?){2,}/,
  /(copy raw (file|contents)|download raw file|file metadata and controls|open in web ide|elixir cross referencer)/,
  /topics must start with a letter or number.*/,
  /```\w{0,10}/,
);

/** Buttons and labels, which are boilerplate only beside other boilerplate. */
const LABEL = anyOf(
  /raw|blame|history|permalink|code|edit|download|copy( path)?|top|preview|normal view|loading|newer( older)?|older|\|+|\d+/,
  /plain ?text|text( only)?|yaml|(executable|normal) file|vendored|generated|(un)?escape( escape)?/,
  /(this file contains|open in|open with|view raw|edit and raw|open symbols|show hidden|learn more about) .{0,200}/,
  /\d{4}-\d\d-\d\d \d\d:\d\d.{0,12}/,
);

/** The first line of what a forge or an archive puts below the text. */
const FOOTER = anyOf(
  /(powered|generated) by (gitea|forgejo|gogs|gitiles|cgit|blists|gitblit|opengrok|mhonarc)\b.*/,
  /(©|\(c\)|copyright ©?) ?\d{0,4} ?(github|gitea|gogs|gitlab)\b.*/,
  /reference in (a )?new issue.*|view git blame|copy (lines|permalink)|block a user|footer( navigation)?/,
  /you can.t perform that action at this time\.?|\d+ comments? on commit.*|please (register or )?sign in to comment\.?/,
  /file diff suppressed because.*|(some files were not shown|diff is collapsed|this diff is collapsed).*/,
  /(previous|next) message( \(by thread\))?:.*|more information about the .{1,60}|-+ next part -+|```/,
);

function matches(pattern: RegExp, { text }: Line): boolean {
  return pattern.test(text.slice(0, 240).trim());
}

/** How many lines at the top are a forge's: all up to its last mark above the binding, and the labels after that. */
export function lengthOfHead(lines: Line[]): number {
  const firstOwn = lines.findIndex(isBindingLine);
  const top = firstOwn < 0 ? lines.slice(0, 40) : lines.slice(0, firstOwn);
  const isMark = (line: Line, index: number): boolean => matches(FILE_HEAD, line) || endsColumn(top, index);
  // A commit message above the file may itself have a line like a binding's.
  const mark = Math.max(top.findLastIndex(isMark), lastSizeMark(lines));
  if (mark < 0 || !isFirmMark(lines, mark)) return 0;
  const length = lines.findIndex((line, index) => index > mark && isFilled(line) && !matches(LABEL, line));
  return Math.max(length, 0);
}

/** The fifth line of a column of line numbers. */
function endsColumn(lines: Line[], index: number): boolean {
  return index >= 4 && [1, 2, 3, 4, 5].every((number) => lines[index - 5 + number]?.text.trim() === String(number));
}

/** Gitea's `120 lines`, then `4.2 KiB`. */
function lastSizeMark(lines: Line[]): number {
  const top = lines.slice(0, 100);
  return top.findLastIndex(
    ({ text }, index) => /^[\d.]+ (KiB|B)$/.test(text) && /^\d+ lines$/.test(top[index - 1]?.text ?? ''),
  );
}

/** A size or a fence alone may be the binding's own, unless it stands first. */
function isFirmMark(lines: Line[], mark: number): boolean {
  const isWeak = /^\s*(```|[\d.]+ ?[a-z]+\s*$)/i.test(lines[mark]?.text ?? '');
  const above = lines.slice(0, mark).filter(isFilled);
  const isForges = (line: Line): boolean => matches(FILE_HEAD, line) || /\.(txt|ya?ml)$/.test(line.text.trim());
  const below = lines[mark + 1];
  return !isWeak || above.length === 0 || above.slice(-3).some(isForges) || (!!below && matches(FILE_HEAD, below));
}

/** Without what a forge or an archive put below the text. */
export function withoutFooter(lines: Line[]): Line[] {
  const lastOwn = lines.findLastIndex(isBindingLine);
  const start = lines.findIndex((line, index) => index > lastOwn && matches(FOOTER, line));
  const kept = start < 0 ? lines : lines.slice(0, start);
  return kept.slice(0, kept.findLastIndex(({ text }) => !/^\s*(Loading\s*|\|\s*)*$/.test(text)) + 1);
}
