import type { Prose } from '../model/values/shape.ts';

export type Block =
  | { kind: 'paragraph'; lines: string[] }
  | { kind: 'laid-out'; lines: string[] }
  | { kind: 'list'; start?: number; items: Block[][] };

const DEEPEST_LIST = 5;
const USUAL_WIDTH = 60;
/** Two lines that start with this many equal characters are parallel, not wrapped. */
const ALIKE_FOR_SURE = 14;
const ITEM = /^( *)([-*•+o]|\d{1,3}[.)]) +(?=\S)/;
const RULE = /^\s*([-=~*_#])\1{2,}\s*$/;
const DRAWING = /[-=_]{4}|\+--|--\+|^\s*\||\|$| \|[ _-]|[─-╿]/;
const CODE =
  /[>"}\]];(?: *\/[*/].*)?$|^\s*[\w&/@:,.# -]{1,100}\{$|^\s*#(?:define|include) |^\s*\/\*.*\*\/$|^\s*<[^<>]*>,$/;
const COLUMNS = /[^\s.] {3,}\S/;
/** The start of "0 = off", `"core": …`, "BIT(2) - …", "bits 7-0 = …", "Note: …" or a footnote. */
const ENTRY =
  /^(?:\[\d{1,2}\]:? [^a-z]|\[\d{1,2}\]:? http|(?:[Bb]its?|[Cc]ell) \d[\d:.-]{0,6} {0,3}[:=-]|["'<]?[\w,.#*/()+-]{1,40}[">']? ?(?::|=>?| --?|->)(?: |$)|"[^"]{1,60}",?(?: |$))/;

/** A word that a sentence cannot end on. */
const FILLER = /\b(?:the|an?|of|to|in|and|or|be|is)$/;

/** Tells paragraphs, lists, and text whose spacing matters apart. */
export function proseBlocks(prose: Prose): Block[] {
  if (!prose.includes('\n')) return prose.trim() ? [{ kind: 'paragraph', lines: [prose] }] : [];
  return blocksOf(
    prose.split('\n').map((line) => line.trimEnd()),
    0,
  );
}

function blocksOf(lines: string[], depth: number): Block[] {
  const laidOut = laidOutLines(lines);
  const blocks: Block[] = [];
  const isItem = (index: number): boolean => depth < DEEPEST_LIST && !laidOut[index] && ITEM.test(lines[index] ?? '');
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    if (!lines[start]) continue;
    if (laidOut[start]) {
      while (laidOut[end] || (lines[end] === '' && laidOut[end + 1])) end++;
      blocks.push({ kind: 'laid-out', lines: dedent(lines.slice(start, end)) });
    } else if (isItem(start)) {
      end = endOfItem(lines, start);
      addItem(blocks, lines.slice(start, end), depth);
    } else {
      while (lines[end] && !laidOut[end] && !isItem(end)) end++;
      const run = lines.slice(start, end);
      blocks.push(
        isOutline(run) ? { kind: 'laid-out', lines: dedent(run) } : { kind: 'paragraph', lines: reflow(run) },
      );
    }
  }
  return blocks;
}

/** Marks, in each run of lines, the stretch from the first line of a table, diagram or code to the last. */
function laidOutLines(lines: string[]): boolean[] {
  const marks = lines.map(() => false);
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    if (!lines[start]) continue;
    while (lines[end]) end++;
    const run = lines.slice(start, end);
    const signs = run.map(isLaidOut);
    const first = signs.indexOf(true);
    let last = signs.lastIndexOf(true);
    if (first === -1 || (first === last && !CODE.test(head(run[first] ?? '')))) continue;
    while (indentOf(run[last + 1] ?? '') > indentOf(run[first] ?? '')) last++;
    marks.fill(true, start + first, start + last + 1);
  }
  return marks;
}

function isLaidOut(line: string): boolean {
  const start = head(line);
  return DRAWING.test(start) || (!ITEM.test(start) && (COLUMNS.test(start) || CODE.test(start)));
}

/** Entries nested by indentation alone, such as the fields of a register and their values. */
function isOutline(lines: string[]): boolean {
  const levels = new Set(
    lines.filter((line) => ENTRY.test(head(line).trimStart())).map((line) => Math.round(indentOf(line) / 4)),
  );
  return levels.size >= 2 && new Set(lines.map(indentOf)).size >= 3;
}

function endOfItem(lines: string[], start: number): number {
  const indent = indentOf(lines[start] ?? '');
  const continues = (line = ''): boolean =>
    indentOf(line) > indent || (/^ *[a-z(]/.test(line) && !ITEM.test(line) && !ENTRY.test(line.trimStart()));
  let end = start + 1;
  while (lines[end] ? continues(lines[end]) : indentOf(lines[end + 1] ?? '') > indent) end++;
  return end;
}

function addItem(blocks: Block[], [first = '', ...rest]: string[], depth: number): void {
  const [lead = '', , marker = ''] = ITEM.exec(first) ?? [];
  const number = /\d/.test(marker) ? Number.parseInt(marker, 10) : undefined;
  const previous = blocks.at(-1);
  const follows = previous?.kind === 'list' && (previous.start === undefined) === (number === undefined);
  if (follows && previous.start !== undefined && previous.start + previous.items.length !== number) {
    // Markdown would renumber it, and the number may be a value.
    blocks.push({ kind: 'paragraph', lines: reflow([first, ...rest].filter(Boolean)) });
    return;
  }
  const item = blocksOf([first.slice(lead.length), ...dedent(rest)], depth + 1);
  if (follows) previous.items.push(item);
  else blocks.push({ kind: 'list', start: number, items: [item] });
}

/** Joins lines that were only wrapped, and keeps the breaks that the author meant. */
function reflow(all: string[]): string[] {
  const lines = all.filter((line) => !RULE.test(line));
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const kept: string[] = [];
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1] ?? '';
    // An indented first line is a paragraph's; any later step back ends a hanging entry.
    const stepsBack = index > 1 && indentOf(line) < indentOf(previous) - 1;
    if (index === 0 || stepsBack || isMeantBreak(previous, line.trimStart(), width, kept.at(-1) ?? ''))
      kept.push(line.trim());
    else kept[kept.length - 1] += ` ${line.trimStart()}`;
  }
  return kept;
}

function isMeantBreak(previous: string, line: string, width: number, sentence: string): boolean {
  if (previous.endsWith(':')) return true;
  const firstWord = line.slice(0, line.search(/ |$/));
  const needed = previous.length + 1 + firstWord.length;
  const hadRoom = needed < Math.max(width, USUAL_WIDTH) * 0.6;
  if (ENTRY.test(line)) return hadRoom || /[.;]$/.test(previous) || ENTRY.test(sentence.slice(0, 100));
  if (FILLER.test(previous.slice(-8))) return false;
  // Lines that start alike, and were not full, are a list without bullets.
  const startsAlike =
    firstWord.length < line.length && previous.trimStart().startsWith(line.slice(0, firstWord.length + 2));
  if (line.length > ALIKE_FOR_SURE && previous.trimStart().startsWith(line.slice(0, ALIKE_FOR_SURE))) return true;
  return (startsAlike && (hadRoom || needed <= width)) || (hadRoom && /^[A-Z0-9"]/.test(line));
}

function dedent(lines: string[]): string[] {
  const common = lines.reduce((least, line) => (line ? Math.min(least, indentOf(line)) : least), Infinity);
  return lines.map((line) => line.slice(common));
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** A line's layout shows in its start, and reading no further keeps the time linear. */
function head(line: string): string {
  return line.slice(0, 200);
}
