import { unwrap } from '../../../prose/lines.ts';
import { captionOf, type TextBlock } from '../layout/blocks.ts';
import { isPlainCaption, listingOf, startsCaption } from '../layout/captions.ts';
import { isExampleLabel, withoutMarks } from '../layout/headings.ts';
import { opening, sentencesOf } from '../sentences.ts';
import { roleIn } from './node-words.ts';

/** The words that lead up to a list of entries, taken apart. */
export interface Lead {
  /** What still belongs to the list or example before. */
  before: TextBlock[];
  /** An example stands between the list and the one before it. */
  followsExample: boolean;
  /** The heading of the part of the document that the list is in. */
  heading?: TextBlock;
  /** What stands between the heading and the list, without the label. */
  intro: TextBlock[];
  /** The block that does nothing but head the list: "Optional properties for the A20:". */
  label?: TextBlock;
  /** The label's words, or else the last sentence before the list where that introduces it. */
  caption?: string;
}

const LONGEST_LABEL = 120;
const HEADLINE = /^(?:[-*] |[a-z]\) |\d[\d.]*[.)]? (?:- )?|[IVX]+\. )?["'A-Z][^.;={}|]*[\w):]$/;
const NO_HEADLINE = / {3}|: \S|\/\S*\/|\b(?:is|are|be|see|refer|has|have|consists|follow\w*)\b|^Note/i;
const INTRODUCES =
  /:$|(?<!^in the )\bfollow(?:ing|s)\b|^in the following |\bbelow\b|\b(?:all|they|these) are (?:optional|required)|\bproperties\b.* are$/i;
/** A short line with no marks heads a list only from this near. */
const HEADLINE_REACH = 6;

/** Takes apart what stands before a list. */
export function leadOf(gap: readonly TextBlock[]): Lead {
  const start = gap.findLastIndex((block, index) => block.kind === 'code' || endsListOfNodes(gap, index)) + 1;
  const blocks = gap.slice(start);
  const label = labelAmong(blocks);
  const heading = headingAmong(blocks, label);
  const last = blocks.at(-1);
  const first = heading ? blocks.indexOf(heading) : introStart(blocks, label ?? last);
  return {
    before: gap.slice(0, start + first),
    followsExample: gap.some(({ kind }) => kind === 'code'),
    heading,
    intro: blocks.slice(first).filter((block) => block !== heading && block !== label),
    label,
    caption: label ? wordsOf(label) : last && introducingSentence(last),
  };
}

/** The words of a heading or short paragraph, on one line. */
export function wordsOf(block: TextBlock): string {
  return block.kind === 'heading' ? block.text : withoutMarks(unwrap(block.lines));
}

/** Whether a block heads what follows: a marked heading, or a short line that is no sentence. */
export function isHeadline(block: TextBlock): boolean {
  if (block.kind !== 'paragraph') return block.kind === 'heading';
  const [{ text, number }] = block.lines;
  // A document's second line is more of its title.
  if (number === 2 && !text.endsWith(':')) return false;
  if (block.lines.length > 1 || text.length > 64 || isExampleLabel(text)) return false;
  return HEADLINE.test(text) && !NO_HEADLINE.test(text);
}

/** Whether a label is itself an item of the list before it, and so stays under that list's caption. */
export function isListItem(label: TextBlock | undefined): boolean {
  return label?.kind === 'paragraph' && (label.lines[0].indent > 1 || isDashed(label));
}

/** Whether a block starts an item. No other bullet shows that, since a star or a number marks headings too. */
export function isDashed(block: TextBlock | undefined): boolean {
  return block?.lines[0].text.startsWith('- ') ?? false;
}

/** "Optional nodes:" and its items are the parent's, where the next list has a label that names its own node. */
function endsListOfNodes(gap: readonly TextBlock[], index: number): boolean {
  const [block, label] = gap.slice(index, index + 2);
  if (!block || !label || index !== gap.length - 2 || !isLabel(label) || isPlainCaption(`${wordsOf(label)}:`))
    return false;
  const caption = gap[index - 1];
  return isDashed(block) && caption !== undefined && listingOf(wordsOf(caption)) === 'nodes';
}

function labelAmong(blocks: readonly TextBlock[]): TextBlock | undefined {
  const last = blocks.at(-1);
  if (!last || isLabel(last)) return last;
  // A remark or two may stand between a caption and its list.
  const near = blocks.slice(-3);
  const found = near.findLast((block) => wordsOf(block).length < LONGEST_LABEL && startsCaption(wordsOf(block)));
  if (!found || listingOf(wordsOf(found)) === 'nodes') return undefined;
  return near.slice(near.indexOf(found) + 1).some(({ kind }) => kind === 'heading') ? undefined : found;
}

function isLabel(block: TextBlock): boolean {
  const text = block.kind === 'heading' ? block.text : unwrap(block.lines);
  const isOneSentence = text.length <= LONGEST_LABEL && captionOf(block) === text;
  if (startsCaption(text)) return isOneSentence || (text.endsWith(':') && text.length < 3 * LONGEST_LABEL);
  return isOneSentence && (text.endsWith(':') || (isHeadline(block) && /propert/i.test(text)));
}

function headingAmong(blocks: readonly TextBlock[], label: TextBlock | undefined): TextBlock | undefined {
  const index = blocks.findLastIndex((block, at) => {
    const isNear = at >= blocks.length - HEADLINE_REACH;
    // "Look in:" with a path under it heads only that.
    const headsOther = /^\S*\/\S*$/.test(blocks[at + 1]?.lines[0].text.slice(0, 200) ?? '');
    return block !== label && (block.kind === 'heading' || (isNear && !headsOther && isHeadline(block)));
  });
  return label && index > blocks.indexOf(label) ? undefined : blocks[index];
}

/** With no heading, the lead starts at the paragraphs before `last` that speak of the node to come. */
function introStart(blocks: readonly TextBlock[], last: TextBlock | undefined): number {
  const above = blocks.slice(0, last && blocks.indexOf(last));
  return above.findLastIndex((block) => !speaksOfAnotherNode(block)) + 1;
}

function speaksOfAnotherNode(block: TextBlock): boolean {
  const text = unwrap(block.lines.slice(0, 8));
  const role = roleIn(text);
  return (role === 'child' || role === 'client') && !refersElsewhere(text);
}

/** Whether a sentence only points to another place, and so says nothing of the list to come. */
export function refersElsewhere(sentence: string): boolean {
  return /^(?:please )?(?:refer|see)\b/i.test(sentence);
}

function introducingSentence(block: TextBlock): string | undefined {
  const sentences = sentencesOf(unwrap(block.lines.slice(-8))).map(opening);
  const sentence =
    sentences.findLast((each) => /\bfollowing (?:\S+ ){0,3}propert/i.test(each)) ?? sentences.at(-1) ?? '';
  return block.kind === 'paragraph' && INTRODUCES.test(sentence) ? sentence : undefined;
}
