import { GAP, widthWithNextWord } from '../../prose/line-signs.ts';
import { isFilled } from '../../prose/lines.ts';
import type { Line } from '../unwrap/lines.ts';
import { BULLET_ENTRY, type Hunk, type HunkHeader, type Row } from './hunks.ts';

/** Where a reply left lines out. Replies write that more loosely than an example writes its `ELLIPSIS`. */
const SNIP = /^\s*[[<(]? ?(\.{3,}|…|snip(ped)?|cut|\.* ?snip ?\.*) ?[\]>)]?\s*$/i;

/** Where the mail goes on after a hunk that lacks some of its lines. */
const AFTER_PATCH = /^(-- ?|_{10,}|-{5,} ?(next part|original message).*|From \S+ \w{3} \w{3} .*|[A-Z][a-z]+-by: .*)$/;

/** Reads a hunk whose lines start with `+`, `-` or a space, as far as its counts reach. */
export function readMarkedHunk(header: HunkHeader, body: Line[]): Hunk {
  const lostSpaces = hasLostSpaces(header, body);
  const rows: Row[] = [];
  let seen = 0;
  let oldSeen = 0;
  let snipped = false;
  for (const [index, line] of body.entries()) {
    const isWanting = seen < header.newCount || (oldSeen < header.oldCount && line.text.startsWith('-'));
    if (!isWanting || endsEarly(body, index)) break;
    if (line.text.startsWith('\\') || (!isFilled(line) && header.oldCount === 0)) continue;
    const row = rowOf(line, header, lostSpaces);
    const last = rows.at(-1);
    if (row) {
      rows.push(row);
      seen += Number(row.mark !== '-');
      oldSeen += Number(row.mark !== '+');
    } else if (SNIP.test(line.text)) {
      snipped = true;
      rows.push({ text: GAP, at: line.at, mark: ' ' });
    } else if (last && isWrappedEnd(body, index)) last.text = `${last.text.trimEnd()} ${line.text}`;
  }
  while (rows.at(-1)?.text === GAP) rows.pop();
  return { ...header, rows, cut: snipped || seen < header.newCount };
}

function rowOf({ text, at }: Line, { oldCount }: HunkHeader, lostSpaces: boolean): Row | undefined {
  const mark = text.charAt(0);
  if (mark === '+') return { mark, text: text.slice(1), at };
  if (oldCount === 0 || (mark !== ' ' && SNIP.test(text))) return undefined;
  if (mark === '-' && !(lostSpaces && BULLET_ENTRY.test(text))) return { mark, text: text.slice(1), at };
  if (mark === ' ') return { mark, text: text.slice(1), at };
  return lostSpaces || mark === '' || mark === '\t' ? { mark: ' ', text, at } : undefined;
}

/** Archives that squeeze white space take the mark from every unchanged line. */
function hasLostSpaces({ oldCount, newCount }: HunkHeader, body: Line[]): boolean {
  const within = body.slice(0, Math.max(oldCount, newCount));
  return oldCount > 0 && !within.some(({ text }) => /^ +\S|^ \t/.test(text));
}

/** A signature's `-- ` is also how a removed bare bullet looks, but no marked line follows it. */
function endsEarly(body: Line[], index: number): boolean {
  return AFTER_PATCH.test(body[index]?.text ?? '') && !/^[-+ ]/.test(body[index + 1]?.text ?? '');
}

/** A mailer that wraps long lines leaves their ends unmarked, between marked lines. */
function isWrappedEnd(body: Line[], index: number): boolean {
  const [before = '', own = '', after = '+'] = [index - 1, index, index + 1].map((at) => body[at]?.text);
  const wasFull = widthWithNextWord(before.replaceAll('\t', '        '), own) > 64;
  return wasFull && /^[-+ ]/.test(before) && /^[-+ ]/.test(after);
}
