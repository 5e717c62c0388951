import { BULLET_ENTRY, type Hunk, type HunkHeader, type Row } from '../patches/hunks.ts';
import type { Line } from '../unwrap/lines.ts';
import { reflow } from './reflow.ts';
import { startsBlock } from './reflow-prose.ts';
import { titleApart } from './title-line.ts';

/** Text from one possible diff mark to the next. */
interface Segment {
  text: string;
  mark: Row['mark'];
}

/** Reads a hunk that was saved on one line. Any `+` or `-` may be a mark or text; the header's counts tell how many. */
export function readRunOnHunk(header: HunkHeader, { text, at }: Line): Hunk {
  const isNew = header.oldCount === 0;
  const parts = text.replace(/ -- \d+\.\d+\.\d.*$| \|$/, '').split(isNew ? / (?=\+)/ : / (?=\+|(?<![+-] )-)/);
  const segments = parts.map((part): Segment => ({ text: part, mark: part.startsWith('+') ? '+' : ' ' }));
  const added = segments.filter(({ mark }) => mark === '+').length;
  // Each line that the counts do not explain is a removed one, or a plus sign taken for a mark.
  let surplus = added + header.oldCount - header.newCount;
  if (!isNew) surplus -= remove(surplus, likelyRemovals(segments));
  surplus -= unmarkPlusSigns(segments, surplus);
  if (isNew) {
    const rows = joined(segments).map((segment): Row => ({ text: segment.text.slice(1), at, mark: '+' }));
    return { ...header, rows, cut: added < header.newCount };
  }
  remove(surplus, segments.filter(mayBeRemoval));
  const rows = joined(segments).flatMap((segment) => rowsOf(segment, at));
  return { ...header, rows: header.newStart <= 3 ? withTitleApart(rows) : rows, reflowed: true };
}

function mayBeRemoval({ text, mark }: Segment): boolean {
  return mark === ' ' && text.startsWith('-') && !BULLET_ENTRY.test(text);
}

/** A dash that touches its text, or a run of dashed lines that the added lines after it rewrite. */
function likelyRemovals(segments: Segment[]): Segment[] {
  const likely = new Set(segments.filter((segment) => mayBeRemoval(segment) && /^-(?! |\d)/.test(segment.text)));
  let run: Segment[] = [];
  for (const segment of segments) {
    if (mayBeRemoval(segment)) {
      run.push(segment);
      continue;
    }
    const words = new Set(segment.mark === '+' ? wordsOf(segment) : []);
    const first = run.findIndex((dashed) => words.has(wordsOf(dashed)[0] ?? '') || wordsOf(dashed).at(-1) === '{');
    if (first >= 0 && words.size > 0) for (const dashed of run.slice(first)) likely.add(dashed);
    run = [];
  }
  return [...likely];
}

function wordsOf({ text }: Segment): string[] {
  return text.slice(1, 100).trim().split(' ');
}

function remove(most: number, candidates: Segment[]): number {
  const chosen = candidates.slice(0, Math.max(most, 0));
  for (const segment of chosen) segment.mark = '-';
  return chosen.length;
}

/** The likeliest plus signs stand between two words, early in what would be one line of the usual width. */
function unmarkPlusSigns(segments: Segment[], most: number): number {
  const doubtful = segments.flatMap((segment, index) => {
    const before = segments[index - 1]?.text ?? '';
    const isBetweenWords = segment.mark === '+' && /[\w)]$/.test(before) && /^\+( [a-z\d("]|[\d/])/.test(segment.text);
    const width = before.length + segment.text.length;
    const isLikeOneLine = width > 45 && width <= 82;
    return isBetweenWords ? [{ segment, doubt: isLikeOneLine ? before.length : 100 + width }] : [];
  });
  const chosen = doubtful.sort((a, b) => a.doubt - b.doubt).slice(0, Math.max(most, 0));
  for (const { segment } of chosen) segment.mark = ' ';
  return chosen.length;
}

/** What turned out to be no mark goes back onto the text before it. */
function joined(segments: Segment[]): Segment[] {
  const result: Segment[] = [];
  for (const segment of segments) {
    const last = result.at(-1);
    if (last && segment.mark === ' ' && last.mark !== '-') last.text += ` ${segment.text}`;
    else result.push({ ...segment });
  }
  return result;
}

/** Unchanged lines have no mark, so they run on from the marked line before them. */
function rowsOf({ text, mark }: Segment, at: number): Row[] {
  const own = mark === ' ' ? text : text.slice(1);
  // What is left of any indent is one space, and a lone mark before a heading was a blank line.
  const [first = '', ...rest] = reflow(own.trim()).map((line) => line.replace(/^\t+/, ' '));
  const indent = own.startsWith(' ') ? ' ' : '';
  const lines = indent && startsBlock(first) ? ['', first, ...rest] : [indent + first, ...rest];
  return lines.map((line, index) => ({ text: line, at, mark: index === 0 ? mark : ' ' }));
}

/** Near the top of a file, a hunk's heading is the title. */
function withTitleApart([first, ...rest]: Row[]): Row[] {
  return first ? [...titleApart(first.text).map((text) => ({ ...first, text })), ...rest] : [];
}
