import { isSurelySource } from '../dts/line-signs.ts';
import type { Prose } from '../model/values/shape.ts';
import { COLUMNS, DRAWING, endsMidSentence, ITEM, isRule, startsMidSentence, widthWithNextWord } from './line-signs.ts';
import { type Line, marginOf, proseOf, toLines } from './lines.ts';

export type Block =
  | { kind: 'paragraph'; lines: string[] }
  | { kind: 'laid-out'; lines: string[] }
  | { kind: 'list'; start?: number; items: Block[][] };

const DEEPEST_LIST = 5;
const USUAL_WIDTH = 60;
/** Two lines that start with this many equal characters are parallel, not wrapped. */
const ALIKE_FOR_SURE = 14;
/** The start of "0 = off", `"core": …`, "BIT(2) - …", "bits 7-0 = …", "Note: …" or a footnote. */
const ENTRY =
  /^(?:\[\d{1,2}\]:? [^a-z]|\[\d{1,2}\]:? http|(?:[Bb]its?|[Cc]ell) \d[\d:.-]{0,6} {0,3}[:=-]|["'<]?[\w,.#*/()+-]{1,40}[">']? ?(?::|=>?| --?|->)(?: |$)|"[^"]{1,60}",?(?: |$))/;

/** Tells paragraphs, lists, and text whose spacing matters apart. */
export function proseBlocks(prose: Prose): Block[] {
  if (!prose.includes('\n')) return prose.trim() ? [{ kind: 'paragraph', lines: [prose] }] : [];
  return blocksOf(toLines(prose), 0);
}

function blocksOf(lines: Line[], depth: number): Block[] {
  const laidOut = laidOutLines(lines);
  const blocks: Block[] = [];
  const isItem = (index: number): boolean =>
    depth < DEEPEST_LIST && !laidOut[index] && ITEM.test(lines[index]?.text ?? '');
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    if (!lines[start]?.text) continue;
    if (laidOut[start]) {
      while (laidOut[end] || (lines[end]?.text === '' && laidOut[end + 1])) end++;
      blocks.push(asLaidOut(lines.slice(start, end)));
    } else if (isItem(start)) {
      end = endOfItem(lines, start);
      addItem(blocks, lines.slice(start, end), depth);
    } else {
      while (lines[end]?.text && !laidOut[end] && !isItem(end)) end++;
      const run = lines.slice(start, end);
      blocks.push(isOutline(run) ? asLaidOut(run) : { kind: 'paragraph', lines: reflow(run) });
    }
  }
  return blocks;
}

function asLaidOut(lines: Line[]): Block {
  return { kind: 'laid-out', lines: proseOf(lines).split('\n') };
}

/** Marks, in each run of lines, the stretch from the first line of a table, diagram or code to the last. */
function laidOutLines(lines: Line[]): boolean[] {
  const marks = lines.map(() => false);
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    if (!lines[start]?.text) continue;
    while (lines[end]?.text) end++;
    const run = lines.slice(start, end);
    const signs = run.map(isLaidOut);
    const first = run[signs.indexOf(true)];
    let last = signs.lastIndexOf(true);
    if (!first || (first === run[last] && !isSurelySource(head(first)))) continue;
    while ((run[last + 1]?.indent ?? 0) > first.indent) last++;
    marks.fill(true, start + signs.indexOf(true), start + last + 1);
  }
  return marks;
}

function isLaidOut(line: Line): boolean {
  const start = head(line);
  return DRAWING.test(start) || (!ITEM.test(start) && (COLUMNS.test(start) || isSurelySource(start)));
}

/** Entries nested by indentation alone, such as the fields of a register and their values. */
function isOutline(lines: Line[]): boolean {
  const levels = new Set(lines.filter((line) => ENTRY.test(head(line))).map(({ indent }) => Math.round(indent / 4)));
  return levels.size >= 2 && new Set(lines.map(({ indent }) => indent)).size >= 3;
}

function endOfItem(lines: Line[], start: number): number {
  const isDeeper = (index: number): boolean => (lines[index]?.indent ?? 0) > (lines[start]?.indent ?? 0);
  const runsOn = (text: string): boolean => startsMidSentence(text) && !ITEM.test(text) && !ENTRY.test(text);
  let end = start + 1;
  while (lines[end]?.text ? isDeeper(end) || runsOn(lines[end]?.text ?? '') : isDeeper(end + 1)) end++;
  return end;
}

function addItem(blocks: Block[], [first, ...rest]: Line[], depth: number): void {
  if (!first) return;
  const [lead = '', marker = ''] = ITEM.exec(first.text) ?? [];
  const number = /\d/.test(marker) ? Number.parseInt(marker, 10) : undefined;
  const previous = blocks.at(-1);
  const follows = previous?.kind === 'list' && (previous.start === undefined) === (number === undefined);
  if (follows && previous.start !== undefined && previous.start + previous.items.length !== number) {
    // Markdown would renumber it, and the number may be a value.
    blocks.push({ kind: 'paragraph', lines: reflow([first, ...rest].filter(({ text }) => text)) });
    return;
  }
  const item = blocksOf([{ ...first, indent: 0, text: first.text.slice(lead.length) }, ...dedented(rest)], depth + 1);
  if (follows) previous.items.push(item);
  else blocks.push({ kind: 'list', start: number, items: [item] });
}

/** Joins lines that were only wrapped, and keeps the breaks that the author meant. */
function reflow(all: Line[]): string[] {
  const lines = all.filter((line) => !isRule(line));
  const width = lines.reduce((widest, { indent, text }) => Math.max(widest, indent + text.length), 0);
  const kept: string[] = [];
  for (const [index, { indent, text }] of lines.entries()) {
    const previous = lines[index - 1];
    // An indented first line is a paragraph's; any later step back ends a hanging entry.
    const stepsBack = previous && index > 1 && indent < previous.indent - 1;
    if (!previous || stepsBack || isMeantBreak(written(previous), text, width, kept.at(-1) ?? '')) kept.push(text);
    else kept[kept.length - 1] += ` ${text}`;
  }
  return kept;
}

function isMeantBreak(previous: string, line: string, width: number, sentence: string): boolean {
  if (previous.endsWith(':')) return true;
  const needed = widthWithNextWord(previous, line);
  const hadRoom = needed < Math.max(width, USUAL_WIDTH) * 0.6;
  if (ENTRY.test(line)) return hadRoom || /[.;]$/.test(previous) || ENTRY.test(sentence.slice(0, 100));
  if (endsMidSentence(previous)) return false;
  // Lines that start alike, and were not full, are a list without bullets.
  const startsAlike = line.includes(' ') && previous.trimStart().startsWith(line.slice(0, line.indexOf(' ') + 2));
  if (line.length > ALIKE_FOR_SURE && previous.trimStart().startsWith(line.slice(0, ALIKE_FOR_SURE))) return true;
  return (startsAlike && (hadRoom || needed <= width)) || (hadRoom && /^[A-Z0-9"]/.test(line));
}

function dedented(lines: Line[]): Line[] {
  const margin = marginOf(lines);
  return lines.map((line) => (line.text ? { ...line, indent: line.indent - margin } : line));
}

function written({ indent, text }: Line): string {
  return ' '.repeat(indent) + text;
}

/** A line's layout shows in its start, and reading no further keeps the time linear. */
function head({ text }: Line): string {
  return text.slice(0, 200);
}
