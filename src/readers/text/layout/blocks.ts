import { widthWithNextWord } from '../../../prose/line-signs.ts';
import { type Line, skipBlank, unwrap } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';
import { hasVendor } from '../names.ts';
import { endsSentence, sentencesOf, withoutEnding } from '../sentences.ts';
import {
  announcesProperties,
  endsCaption,
  isPlainCaption,
  type Listing,
  listingOf,
  startsCaption,
} from './captions.ts';
import type { CodeSpan } from './code.ts';
import { depthOf, type Entry } from './entry.ts';
import { continuesEntry, illustratesEntry } from './entry-end.ts';
import { entryHeadAt } from './entry-start.ts';
import { headingAt, isExampleLabel } from './headings.ts';
import type { Head } from './heads.ts';
import { type Place, textNear } from './place.ts';

/** A heading, a paragraph or a run of devicetree source. */
export type TextBlock =
  | { kind: 'heading'; text: string; lines: [Line, ...Line[]] }
  | { kind: 'paragraph'; lines: [Line, ...Line[]] }
  | { kind: 'code'; lines: [Line, ...Line[]] };

export type Block = TextBlock | Entry;

interface Scan extends Place {
  blocks: Block[];
  /** The paragraph that the next line would continue. */
  paragraph?: TextBlock;
}

/** Authors wrap at 72 columns or later, so a sentence that stops well short of that ends its paragraph. */
const FULL_LINE = 66;

/** Cuts a document into headings, paragraphs, entries and source. Every line with text is in exactly one block. */
export function toBlocks(lines: readonly Line[], spans: readonly CodeSpan[], evidence: Evidence): Block[] {
  const code = new Map(spans.map(({ start, end }) => [start, end]));
  const flat = isFlat(lines, spans);
  const scan: Scan = { lines, index: 0, flat, code, evidence, listing: 'unknown', claimed: new Set(), blocks: [] };
  for (let line = lines[0]; line; line = lines[scan.index]) scan.index += take(scan, line);
  return scan.blocks;
}

/** The last sentence of a block: what the list after it answers to. */
export function captionOf(block: TextBlock): string {
  return block.kind === 'heading' ? block.text : (sentencesOf(unwrap(block.lines.slice(-8))).at(-1) ?? '');
}

/** Web pages drop indentation, or squeeze it to one space. Source is left out, as its own may have been restored. */
function isFlat(lines: readonly Line[], spans: readonly CodeSpan[]): boolean {
  const starts = [0, ...spans.map(({ end }) => end)];
  return starts.every((start, index) => lines.slice(start, spans[index]?.start).every(({ indent }) => indent <= 1));
}

/** Puts a line, and any that go with it, into a block, and gives their number. */
function take(scan: Scan, line: Line): number {
  if (!line.text) {
    scan.open?.lines.push(line);
    scan.paragraph = undefined;
    return 1;
  }
  const length = takeCode(scan, line) ?? takeHeading(scan, line);
  if (length !== undefined) return length;
  const head = isPlainCaption(line.text) ? undefined : entryHeadAt(scan);
  if (head) takeEntry(scan, head, line);
  else if (scan.open && continuesEntry(scan.open, line, scan)) scan.open.lines.push(line);
  else takeProse(scan, line);
  if (scan.open?.head.names[0] === 'compatible') noteClaims(scan, line);
  return 1;
}

function takeCode(scan: Scan, line: Line): number | undefined {
  const end = scan.code.get(scan.index);
  if (end === undefined) return undefined;
  const lines: TextBlock['lines'] = [line, ...scan.lines.slice(scan.index + 1, end)];
  if (scan.open && illustratesEntry(scan.open, scan)) for (const each of lines) scan.open.lines.push(each);
  else startOver(scan, { kind: 'code', lines }, 'unknown');
  return lines.length;
}

function takeHeading(scan: Scan, line: Line): number | undefined {
  const heading = headingAt(scan.lines, scan.index);
  if (!heading || (scan.open && line.indent > scan.open.lines[0].indent + 1)) return undefined;
  const next = scan.lines[skipBlank(scan.lines, scan.index + 1)];
  // `* name` is an entry, unless it has a list of its own.
  const hasOwnList = startsCaption(next?.text ?? '') || /^\[[A-Z].*\]$/.test(next?.text ?? '');
  if (heading.length === 1 && entryHeadAt(scan) && (line.text.includes(':') || !hasOwnList)) return undefined;
  const lines: TextBlock['lines'] = [line, ...scan.lines.slice(scan.index + 1, scan.index + heading.length)];
  startOver(scan, { kind: 'heading', text: heading.text, lines }, listingOf(heading.text));
  return lines.length;
}

function takeEntry(scan: Scan, head: Head, line: Line): void {
  const { open, evidence } = scan;
  const entry: Entry = { kind: 'entry', head, listing: scan.listing, lines: [line] };
  const isNested = open && head.bullet && depthOf(entry) > depthOf(open) + 1;
  const mayBeOwn = head.names[0] !== 'compatible' && evidence.settings.has(head.names[0]);
  if (isNested && !mayBeOwn && /^[a-z\d_-]+$/.test(open.head.names[0])) open.holdsEntries = true;
  if (scan.listing === 'nodes' && !isAmongNodes(scan, entry)) entry.listing = 'properties';
  scan.open = scan.sibling = scan.latest = entry;
  scan.paragraph = undefined;
  scan.blocks.push(entry);
}

/** Under "Optional subnodes:" stand the nodes' own properties too, and some authors say node for property. */
function isAmongNodes({ sibling, evidence }: Scan, entry: Entry): boolean {
  if (!sibling) return true;
  const depth = depthOf(entry) - depthOf(sibling);
  if (Math.abs(depth) > 1) return depth < 0;
  return sibling.listing === 'nodes' && !evidence.settings.has(sibling.head.names[0]);
}

function noteClaims({ claimed }: Scan, { text }: Line): void {
  for (const word of text.match(/[\w,.+-]+/g) ?? []) if (hasVendor(word)) claimed.add(withoutEnding(word, ',.'));
}

function takeProse(scan: Scan, line: Line): void {
  const { text, indent } = line;
  const startsSentence = /^[^a-z]/.test(text) || endsSentence(textNear(scan, -1));
  const isCaption = startsSentence && startsCaption(text);
  const isExample = isExampleLabel(text);
  if (scan.paragraph && !isCaption && !(isExample && startsSentence) && !endsParagraph(scan, scan.paragraph)) {
    scan.paragraph.lines.push(line);
  } else {
    scan.paragraph = { kind: 'paragraph', lines: [line] };
    scan.blocks.push(scan.paragraph);
  }
  if (scan.open && isCaption && indent > scan.open.lines[0].indent + 1) scan.open.holdsEntries = true;
  scan.open = undefined;
  if (isExample) expect(scan, 'unknown');
  else if (isCaption) expect(scan, listingOf(text));
  else followProse(scan, scan.paragraph);
}

/** Whether a paragraph ends before this line, though no blank line says so. */
function endsParagraph(scan: Scan, { lines }: TextBlock): boolean {
  const [previous, text] = [textNear(scan, -1), textNear(scan, 0)];
  if (lines.length === 1 && isPlainCaption(previous)) return true;
  if (!scan.flat || !/^[A-Z]/.test(text) || !endsSentence(previous)) return false;
  return endsCaption(text) || widthWithNextWord(previous, text) <= FULL_LINE;
}

/** Keeps track of what running text says is to be listed. */
function followProse(scan: Scan, paragraph: TextBlock): void {
  const text = textNear(scan, 0);
  if (scan.listing === 'values' && textNear(scan, -1) === '' && /^[A-Z][a-z]+ [a-z]/.test(text))
    scan.listing = 'unknown';
  if (text.endsWith(':')) {
    // A label inside a list of properties ("For the A20:") does not end that list.
    const said = listingOf(captionOf(paragraph));
    expect(scan, said === 'unknown' && scan.listing === 'properties' ? 'properties' : said);
  } else if (scan.listing === 'unknown' && announcesProperties(text)) expect(scan, 'properties');
}

function expect(scan: Scan, listing: Listing): void {
  scan.listing = listing;
  scan.sibling = undefined;
}

function startOver(scan: Scan, block: TextBlock, listing: Listing): void {
  scan.blocks.push(block);
  scan.open = scan.paragraph = undefined;
  expect(scan, listing);
}
