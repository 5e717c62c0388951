import { isFilled, trimBlank } from '../../prose/lines.ts';
import type { Hunk, HunkHeader, Row } from '../patches/hunks.ts';
import { readMarkedHunk } from '../patches/marked-hunk.ts';
import { readRunOnHunk } from '../run-on/run-on-hunk.ts';
import { edited, type Line, shareOf } from '../unwrap/lines.ts';

/** Reads a hunk as a forge shows it: with or without line numbers, and often with colours in place of marks. */
export function readPageHunk(header: HunkHeader, body: Line[]): Hunk {
  const lines = withMarksJoined(withoutNumbers(header, trimBlank(body)));
  const [first] = lines;
  if (first?.runOn && first.text.startsWith('+')) return readRunOnHunk(header, first);
  if (hasMarks(header, lines)) {
    const counted = Number.isNaN(header.newCount) ? { ...header, newCount: lines.length } : header;
    const hunk = readMarkedHunk(counted, withoutGapAfterMarks(lines));
    // Pages drop blank lines, so the count proves nothing.
    return { ...hunk, cut: false };
  }
  const rows = lines.map((line): Row => ({ ...line, mark: ' ' }));
  if (header.oldCount === 0) return { ...header, rows };
  return { ...header, rows, keepsRemoved: rows.length > header.newCount || header.newCount <= header.oldCount };
}

function hasMarks({ oldCount, newCount }: HunkHeader, lines: Line[]): boolean {
  if (oldCount === 0) return shareOf(lines, /^\+/) > 0.8;
  const added = lines.filter(({ text }) => /^\+(?![-=]{2})/.test(text)).length;
  return added >= Math.max(newCount - oldCount || 1, 1);
}

/** A mark in a cell of its own is saved on a line of its own. */
function withMarksJoined(lines: Line[]): Line[] {
  const isApart = shareOf(lines, /^\+$/) > 4 * shareOf(lines, /^\+./);
  if (!isApart) return lines;
  const isMark = (line: Line | undefined): boolean => /^[+-]$/.test(line?.text ?? '');
  return lines.filter(isFilled).flatMap((line, index, filled) => {
    if (isMark(line)) return isMark(filled[index + 1]) ? line : [];
    return isMark(filled[index - 1]) ? { ...line, text: `${filled[index - 1]?.text}${line.text}` } : line;
  });
}

/** GitHub sets the mark apart from the text. */
function withoutGapAfterMarks(lines: Line[]): Line[] {
  const added = lines.filter(({ text }) => /^\+./.test(text));
  const isApart =
    added.length > 3 && shareOf(added, /^\+ /) === 1 && added.some(({ text }) => /^\+ [A-Z#$%-]/.test(text));
  return isApart ? edited(lines, (text) => text.replace(/^([+-]) /, '$1')) : lines;
}

/** The old and the new number stand before each line, or on lines of their own, as its mark may too. */
function withoutNumbers({ oldStart, newStart }: HunkHeader, lines: Line[]): Line[] {
  const first = Number(/^\s*(\d+)(?=[\s+]|$)/.exec(lines[0]?.text ?? '')?.[1]);
  if ((first !== oldStart && first !== newStart) || shareOf(lines, /^\s*\d+([\s+]|$)/) < 0.3) return lines;
  const next = { old: oldStart, new: newStart };
  const rows: Line[] = [];
  for (const line of lines.filter(isFilled)) {
    const text = withoutCounted(line.text, next);
    const last = rows.at(-1);
    if (last && text === line.text && /^[+-]?$/.test(last.text))
      Object.assign(last, { text: last.text + text, at: line.at });
    else if (last?.text !== '' || text !== '') rows.push({ ...line, text });
  }
  return rows;
}

/** Takes off the numbers that come next in either column, and counts on. */
function withoutCounted(text: string, next: { old: number; new: number }): string {
  let rest = text;
  for (const column of /^\s*\d+\s*\+/.test(text) ? (['new'] as const) : (['old', 'new'] as const)) {
    const [taken, number] = /^\s*(\d+)(?:[ \t]|$|(?=\+))/.exec(rest) ?? [];
    if (taken === undefined || next[column] === 0 || Math.abs(Number(number) - next[column]) > 1) continue;
    next[column] = Number(number) + 1;
    rest = rest.slice(taken.length);
  }
  return rest;
}
