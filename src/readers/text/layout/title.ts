import { endsMidSentence, isRule, startsMidSentence } from '../../../prose/line-signs.ts';
import { type Line, unwrap } from '../../../prose/lines.ts';
import { opening } from '../sentences.ts';
import type { Block } from './blocks.ts';
import { startsCaption } from './captions.ts';
import { isExampleLabel, withoutMarks } from './headings.ts';

/** What stands at the top of a document, and the blocks after it. */
export interface Top {
  title?: string;
  rest: Block[];
}

const LICENSE = /^\W{0,6}SPDX-License-Identifier: *([\w ().+-]{1,200})/;
const LONGEST_TITLE = 130;
const IS_SENTENCE =
  /^(?:This|The|These|See|Please|It|There|In|On|For|All|Some|Each|Every)\b.*\b(?:is|are|describes?|has|have|can|uses?|see|provides?|follows?|documents?|contains?|supports?)\b|^(?:See|Please)\b/;
const SAYS_NOTHING = /^(?:[\d.]+ )?(?:introduction|overview|description|general|summary):?$/i;
const ONLY_COMPANY = /^(?:\w+ )?\w+,? (?:Inc|Ltd|Corp)\.?$/;
const NAMES_OTHERS = /\.(?:txt|yaml)\b|"\w+,\w.*"\w+,\w/;
/** A sentence may end so, but a title does not. */
const NO_TITLE_END = /\b(?:for|on|with|by|are|that|which)$|[,-]$/;

/** Takes the SPDX line out of a document's first lines. */
export function takeLicense(lines: readonly Line[]): { license?: string; rest: Line[] } {
  const found = lines.slice(0, 5).find((line) => LICENSE.test(line.text));
  const license = found && LICENSE.exec(found.text)?.[1]?.trim();
  return { license, rest: lines.map((line) => (line === found ? { ...line, text: '' } : line)) };
}

/** Takes the title from the first block, where that is one. */
export function takeTitle(blocks: readonly Block[], partial: boolean): Top {
  const [first, ...rest] = blocks[0]?.lines.every(isRule) ? blocks.slice(1) : blocks;
  const untitled = { rest: [...blocks] };
  // A hunk starts with whichever line stood above it.
  if (!first || (partial && !/^\W*[A-Z].*[^.]$/.test(opening(first.lines[0].text)))) return untitled;
  if (first.kind === 'heading' && SAYS_NOTHING.test(first.text)) return { rest };
  if (first.lines.length === 1 && ONLY_COMPANY.test(first.lines[0].text)) {
    const below = rest[0]?.kind === 'paragraph' ? splitTitle(rest[0].lines) : undefined;
    return below
      ? { title: `${first.lines[0].text} ${below.title}`, rest: [...below.rest, ...rest.slice(1)] }
      : untitled;
  }
  if (first.kind === 'heading') return isTitle(first.text) ? { title: tidy(first.text), rest } : untitled;
  const top = first.kind === 'paragraph' ? splitTitle(first.lines) : undefined;
  return top ? { title: top.title, rest: [...top.rest, ...rest] } : untitled;
}

function splitTitle(paragraph: readonly Line[]): Top | undefined {
  const lines = paragraph.filter((line, index) => index > 3 || !isRule(line));
  const length = titleLength(lines);
  const title = withoutMarks(unwrap(lines.slice(0, length)));
  const isWrappedSentence = length > 1 && /^(?:The|This|An?) /.test(title) && title.endsWith('.');
  if (!isTitle(title) || isWrappedSentence || (length < lines.length && isCutShort(lines, length))) return undefined;
  const [next, ...others] = lines.slice(length);
  return { title: tidy(title), rest: next ? [{ kind: 'paragraph', lines: [next, ...others] }] : [] };
}

/** A title takes two lines where the second finishes the first. */
function titleLength([first, second, third]: readonly Line[]): number {
  if (first && second && ONLY_COMPANY.test(first.text)) return 2;
  if (!first || !second || third || first.text.endsWith('.')) return 1;
  const finishes =
    second.indent > first.indent || runsOn(first.text) || (first.text.length > 55 && second.text.length < 50);
  return finishes && !/^(?:Copyright|[^\w(])/.test(second.text) && !IS_SENTENCE.test(second.text) ? 2 : 1;
}

function isCutShort(lines: readonly Line[], length: number): boolean {
  const last = lines[length - 1]?.text ?? '';
  return runsOn(last) || (last.length > 60 && startsMidSentence(lines[length]?.text ?? ''));
}

function runsOn(text: string): boolean {
  return endsMidSentence(text) || NO_TITLE_END.test(text);
}

function isTitle(text: string): boolean {
  if (text.length > LONGEST_TITLE || !/\p{L}/u.test(text) || ONLY_COMPANY.test(text)) return false;
  return !startsCaption(text) && !isExampleLabel(text) && !IS_SENTENCE.test(text) && !NAMES_OTHERS.test(text);
}

function tidy(title: string): string {
  return title.replace(/(?<!\b(?:Inc|Ltd|Co|Corp|etc))\.$/, '');
}
