import type { BindingNode, Section } from '../../../model/binding.ts';
import { capitalised } from '../../../model/wording.ts';
import type { Evidence } from '../evidence.ts';
import type { TextBlock } from '../layout/blocks.ts';
import { isPlainCaption } from '../layout/captions.ts';
import { opening } from '../sentences.ts';
import { type Lead, wordsOf } from './leads.ts';
import { nodeNameIn, subjectOf } from './node-words.ts';
import { proseOfBlocks, sectionsOf } from './prose.ts';

const VERB = /\b(?:follow\w*|is|are|has|have|must|shall|should|can|may)\b/;
const PRESENCE_WORD = /\b(?:required|optional|mandatory) (?=.*\b(?:propert|structure))/i;
const LONGEST_TITLE = 80;

/** Puts a lead's words on its node, and gives those that only head the rows under it. */
export function absorbLead(node: BindingNode, lead: Lead, evidence: Evidence): string | undefined {
  const isFirst = node.properties.length === 0 && node.description === undefined;
  const headings = isFirst ? introduce(node, lead, evidence) : annotate(node, lead);
  return headings.filter((words) => saysMore(words, node)).join(': ') || undefined;
}

/** Adds prose that stands between or after a node's properties. */
export function addNotes(node: BindingNode, notes: readonly Section[]): void {
  for (const note of notes) {
    node.notes ??= [];
    node.notes.push(note);
  }
}

/** A compatible says which node it belongs to by name or title, so a child that has one needs either. */
export function titleByCompatible(node: BindingNode): void {
  if (node.role === 'main' || node.name !== undefined || node.title !== undefined) return;
  const text = node.properties.slice(0, 20).find(({ name }) => name === 'compatible')?.description ?? '';
  const title = /[\w-]+,[\w<>.+-]*[\w>]|(?<=")[\w-]+(?=")/.exec(opening(text))?.[0];
  if (title) node.title = title;
}

function introduce(node: BindingNode, { heading, intro, label, caption }: Lead, evidence: Evidence): string[] {
  const headings = [heading, label].filter(isWorded);
  const name = node.role === 'child' && nodeNameIn([...headings.map(wordsOf), caption].join(' '), evidence);
  if (name) node.name ??= name;
  const sentence = label && isWorded(label) && isSentence(wordsOf(label)) ? label : undefined;
  const description = proseOfBlocks(sentence ? [...intro, sentence] : intro);
  if (description) node.description = description;
  const [title, ...rest] = headings.filter((block) => block !== sentence).map(wordsOf);
  // "SoC specific properties" heads some of a node's rows, not the node.
  if (title === undefined || node.title !== undefined || /specific propert/i.test(title))
    return title ? [title, ...rest] : [];
  node.title = withoutPresence(title);
  return rest;
}

function annotate(node: BindingNode, { heading, intro, label }: Lead): string[] {
  const title = intro.length > 0 && isWorded(heading) ? heading : undefined;
  addNotes(node, sectionsOf(intro, title));
  return [heading, label]
    .filter((block) => block !== title)
    .filter(isWorded)
    .map(wordsOf);
}

/** "Optional properties" is said by the rows themselves. "Recommended" says more than optional does. */
function isWorded(block: TextBlock | undefined): block is TextBlock {
  if (!block) return false;
  return !isPlainCaption(`${wordsOf(block)}:`) || /^recommended/i.test(wordsOf(block));
}

function isSentence(words: string): boolean {
  return words.length > LONGEST_TITLE || VERB.test(words) || /^recommended/i.test(words);
}

/** A node's title heads its required and its optional properties alike. */
function withoutPresence(title: string): string {
  const rest = title.replace(PRESENCE_WORD, '');
  return /^[a-z]/.test(title) ? rest : capitalised(rest);
}

/** "Optional properties of the mdio node" adds nothing in a node that has that title. */
function saysMore(words: string, { title = '' }: BindingNode): boolean {
  if (words.length > LONGEST_TITLE || /specific/i.test(words) || !PRESENCE_WORD.test(words)) return true;
  const known = subjectOf(title);
  return subjectOf(words).some((word) => !known.includes(word));
}
