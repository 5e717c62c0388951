import { DASHED_ENTRY, GAP, isBulleted, isRule } from '../../../prose/line-signs.ts';
import { type Line, skipBlank, unwrap } from '../../../prose/lines.ts';
import { endsSentence } from '../sentences.ts';
import { endsCaption, isPlainCaption, type Listing, limitsList, listingOf, startsCaption } from './captions.ts';
import type { Entry } from './entry.ts';
import { entryHeadAt } from './entry-start.ts';
import { isPropertyField } from './fields.ts';
import { isExampleLabel } from './headings.ts';
import { parseHead } from './heads.ts';
import { indentAt, type Place, textNear } from './place.ts';

/** Words that start a paragraph of their own more often than they go on with a description. */
const NEW_THOUGHT = /^(?:Please refer|The following|Following|Each |All other|For (?:other|more|a general) |\[\d\] )/;
const SHORT_LABEL = /^(?:[A-Z]|- .*propert)(?!.*\b(?:are|is|be|of|following|values)\b)[^.,"]*:$/;
const MOST_CAPTION_LINES = 4;
const MOST_EXAMPLE_INTRO_LINES = 8;

/** Whether a line that starts no entry goes on with the open one. */
export function continuesEntry(open: Entry, line: Line, place: Place): boolean {
  if (line.text === GAP) return false;
  if (isPropertyField(line)) return true;
  if (leadsToEntries(open, line, place)) return false;
  const isDeeper = line.indent > open.lines[0].indent;
  if (isExampleLabel(line.text)) return (isDeeper || place.flat) && !announcesLastExample(open, place);
  if (isDeeper) return true;
  if (isRule(line) || startsCaption(line.text)) return false;
  if (textNear(place, -1) === '') return continuesAfterBlank(open, line, place);
  if (place.flat) return !(NEW_THOUGHT.test(line.text) && endsSentence(textNear(place, -1)));
  return continuesUnindented(open, line, place);
}

/** Whether the source that starts at this place is in the middle of a list, and so belongs to the entry above it. */
export function illustratesEntry(open: Entry, place: Place): boolean {
  const { lines, flat } = place;
  const margin = open.lines[0].indent;
  const next = lines[skipBlank(lines, place.code.get(place.index) ?? lines.length)];
  if (!next || (!flat && indentAt(place) <= margin)) return false;
  if (next.indent > margin) return true;
  const listGoesOn = open.head.bullet !== '' && parseHead(next.text)?.bullet === open.head.bullet;
  return listGoesOn || (!flat && startsCaption(next.text));
}

/** After a blank line and with no indentation to go by, only an awaited list or an unfinished sentence goes on. */
function continuesAfterBlank(open: Entry, { text }: Line, place: Place): boolean {
  if (/^(?:[-*] *)?(?:"|\d+ *[-:=] )/.test(text)) return true;
  if (/^(?:where|and the) /.test(text)) return true;
  if (!place.flat) return open.head.names[0] === 'compatible' && /^(?:[-*] *)?[a-z]+,\w/.test(text);
  return (
    /[:,]/.test(textNear(place, -2).slice(-1)) || /^(?:[a-z]|(?:Valid|Possible|Allowed|Default|Supported) )/.test(text)
  );
}

/** Authors forget to indent. A line that reads as the rest of a sentence still belongs to the entry. */
function continuesUnindented({ head, lines }: Entry, { text, indent }: Line, place: Place): boolean {
  const [first, second] = lines;
  if (head.bullet && text.startsWith(`${head.bullet} `)) {
    return !/^\W+[A-Za-z]+ [A-Za-z]+/.test(text) || (head.names[0] === 'compatible' && text.includes('"'));
  }
  const othersHang = second !== undefined && second.indent > first.indent;
  if (othersHang || indent < first.indent) return /^[^A-Z*[]/.test(text) && !text.endsWith(':');
  const isLabel = /^[A-Z]/.test(text) && text.endsWith(':') && endsSentence(textNear(place, -1));
  return !isLabel && !endsCaption(text);
}

/** Whether the line starts words that introduce more entries, and so is no part of the open one. */
function leadsToEntries(open: Entry, line: Line, place: Place): boolean {
  const previous = textNear(place, -1);
  const isDeeper = line.indent > open.lines[0].indent;
  if (isPlainCaption(line.text)) return !isDeeper || listFollows(place, place.index, 'properties');
  if ((!isDeeper && isShortLabel(open, line, place)) || limitsNextEntries(open, line, place)) return true;
  if (previous !== '' && !/^[-* ]*[A-Z]/.test(line.text)) return false;
  if (isDeeper && !endsSentence(previous) && !startsCaption(line.text)) return false;
  const end = captionEnd(place);
  if (end === undefined) return false;
  const caption = unwrap(place.lines.slice(place.index, end + 1));
  return (endsCaption(caption) || startsCaption(caption)) && listFollows(place, end, listingOf(caption));
}

/** The index of the line where the sentence that starts here ends, if it ends in a colon. */
function captionEnd(place: Place): number | undefined {
  for (let offset = 0; offset < MOST_CAPTION_LINES; offset++) {
    const text = textNear(place, offset);
    if (text.endsWith(':')) return place.index + offset;
    if (endsSentence(text) || isBulleted(textNear(place, offset + 1))) break;
  }
  return undefined;
}

/** "Bus scaling data:", level with the entries around it. */
function isShortLabel(open: Entry, { text }: Line, place: Place): boolean {
  if (text.length >= 50 || !SHORT_LABEL.test(text)) return false;
  const next = place.lines[skipBlank(place.lines, place.index + 1)];
  return parseHead(next?.text ?? '')?.bullet === open.head.bullet && listFollows(place, place.index, 'unknown');
}

/** "For the A20:", however it is indented, right above the list's next entry. */
function limitsNextEntries({ head, lines }: Entry, { text }: Line, place: Place): boolean {
  if (!text.endsWith(':') || text.length > 70 || !/^[A-Z]/.test(text) || !limitsList(text)) return false;
  const next = place.lines[place.index + 1];
  if (!head.bullet || next?.indent !== lines[0].indent || parseHead(next.text)?.bullet !== head.bullet) return false;
  return entryHeadAt({ ...place, index: place.index + 1 }) !== undefined;
}

function listFollows(place: Place, last: number, said: Listing): boolean {
  const { lines, evidence, open } = place;
  const listing = said === 'unknown' ? place.listing : said;
  const head = entryHeadAt({ ...place, index: after(lines, last), listing, open: undefined, sibling: undefined });
  if (!head || evidence.strings.has(head.names[0])) return false;
  const listsValues = /-names$|^compatible$/.test(open?.head.names[0] ?? '');
  return !listsValues || (!head.quoted && /propert/i.test(lines[last]?.text ?? ''));
}

/** Whether the example that this line announces comes after the list, and not inside one of its entries. */
function announcesLastExample(open: Entry, place: Place): boolean {
  const first = after(place.lines, place.index);
  const reach = place.flat ? MOST_EXAMPLE_INTRO_LINES : 1;
  for (let index = first; index < first + reach; index++) {
    if (place.code.has(index)) return !illustratesEntry(open, { ...place, index });
    const text = place.lines[index]?.text ?? '';
    if (DASHED_ENTRY.test(text) || text.startsWith('"')) break;
  }
  return false;
}

/** The index of the first text after a line and its underline. */
function after(lines: readonly Line[], index: number): number {
  return skipBlank(lines, index + (isRule(lines[index + 1]) ? 2 : 1));
}
