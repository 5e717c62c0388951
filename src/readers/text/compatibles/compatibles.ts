import type { BindingNode, Compatible, Property } from '../../../model/binding.ts';
import type { Line } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';
import type { Passage } from '../passages.ts';
import { opening } from '../sentences.ts';
import { assignedIn, claimedIn, cutOffIn, tabledIn } from './claims.ts';
import { describe } from './describe.ts';
import { type Context, mentionsIn } from './mentions.ts';
import { withSpelledOut } from './placeholders.ts';

/** A document, as far as it has been read when its compatibles are looked for. */
export interface Reading {
  lines: readonly Line[];
  /** All of them, each before its children. */
  nodes: readonly BindingNode[];
  passages: readonly Passage[];
  evidence: Evidence;
  partial: boolean;
}

const DESCRIBES_PARENT = /\bparent node (?:should|must|shall) have\b|\bbe (?:the|a) child of an? [\w-]+ node with\b/i;
const SPACE_AFTER_VENDOR = /(?<="[a-z]{2,20},) (?=[\w-]{2,60}")/g;
/** How far a string may stand below where its description's lines alone would put it. */
const MOST_FIELD_LINES = 6;

/** The strings that a document claims: those under a `compatible` entry, and those that its prose gives as that value. */
export function compatiblesIn({ lines, nodes, passages, evidence, partial }: Reading): Compatible[] {
  const properties = new Set(nodes.flatMap((node) => node.properties.map(({ name }) => name)));
  const context = { evidence, properties };
  const own = nodes.filter((node, index) => index === 0 || !describesParent(node));
  const listed = own.flatMap((node) => listedFor(node, context));
  const listsOwn = listed.length > 0;
  const hasTable =
    !listsOwn && (properties.has('compatible') || passages.some(({ text }) => /^compatible {2}/im.test(text)));
  const found = [
    ...listed,
    ...own.flatMap((node) => claimedFor(node, context)),
    ...passages.flatMap((passage) => claimedIn(passage, context, listsOwn)),
    ...(hasTable ? passages.flatMap((passage) => tabledIn(passage, context)) : []),
    ...(partial ? passages.flatMap((passage) => cutOffIn(passage, context)) : []),
  ];
  const merged = new Map<string, Compatible>();
  for (const compatible of found.length > 0 ? found : assignedIn(lines))
    merged.set(compatible.name, merge(merged.get(compatible.name), compatible));
  return [...merged.values()].map((compatible) => ({ ...compatible, line: lineOf(compatible, lines) }));
}

function describesParent({ title = '', description = '' }: BindingNode): boolean {
  return DESCRIBES_PARENT.test(opening(`${title} ${description.replaceAll('\n', ' ')}`));
}

function listedFor(node: BindingNode, context: Context): Compatible[] {
  const rows = node.properties.filter(({ name }) => /^compatib(?:les?|ility)$/.test(name));
  return rows.flatMap((row) => listedUnder(row, context)).map((compatible) => withOwner(compatible, node));
}

function listedUnder({ description = '', line = 1, deprecated }: Property, context: Context): Compatible[] {
  const text = description.replace(SPACE_AFTER_VENDOR, '');
  const compatibles = withSpelledOut(describe(text, mentionsIn(text, context), line, context.evidence), text);
  return deprecated ? compatibles.map((compatible) => ({ ...compatible, deprecated })) : compatibles;
}

/** A node that is listed as an entry may give its string in passing. */
function claimedFor(node: BindingNode, context: Context): Compatible[] {
  const { role, description: text, line = 1 } = node;
  return role === 'child' && text ? claimedIn({ text, line }, context, false).map((each) => withOwner(each, node)) : [];
}

function withOwner(compatible: Compatible, { role, name, title }: BindingNode): Compatible {
  const node = name ?? title;
  return role === 'main' || node === undefined ? compatible : { ...compatible, node };
}

/** The first mention counts. A string that also stands alone is not only a fallback. */
function merge(earlier: Compatible | undefined, later: Compatible): Compatible {
  if (!earlier) return later;
  const { fallbackOnly, ...merged } = earlier;
  if (!merged.description && later.description) merged.description = later.description;
  if (fallbackOnly && later.fallbacks) merged.fallbacks = later.fallbacks;
  return fallbackOnly && later.fallbackOnly ? { ...merged, fallbackOnly } : merged;
}

function lineOf({ name, line = 1 }: Compatible, lines: readonly Line[]): number {
  const near = lines.slice(line - 1, line + MOST_FIELD_LINES);
  return near.find(({ text }) => opening(text).includes(name))?.number ?? Math.min(line, lines.length);
}
