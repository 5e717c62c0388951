import { fragment } from '../../catalog/addresses.ts';
import { placeLink } from '../../catalog/places.ts';
import type { Prose } from '../../model/values/shape.ts';
import { type Block, proseBlocks } from '../../prose/blocks.ts';
import type { Context } from './context.ts';
import { code, link, list, type Mdx, paragraphOf, preformatted, text } from './tree.ts';

/** A web address; the author's own `code`; a quoted word; or a word with the punctuation of an identifier or a path. */
const CANDIDATE =
  /https?:\/\/[^\s<>"]+|`([^`\s][^`]{0,79})`|(?<=["'])[a-z]{2,20}(?=["'])|(?<![\w,./#+-])(?:#|\.{1,2}\/|\/|\w+[,./-])[\w,./#+-]*\w/g;

const MOST_RECURRING = 10_000;

/** Gives the address that a word leads to. */
type TargetOf = (word: string) => string | undefined;

/** By the prose: its MDX, and where each word that might have been a link led. */
const recurring = new Map<Prose, { mdx: Mdx; targets: [word: string, target: string | undefined][] }>();

/** The author's prose, with its lists and tables, and with links on what it names. */
export function prose(words: Prose | undefined, context: Context): Mdx {
  return words ? blocksToMdx(proseBlocks(words), (word) => targetOf(word, context)) : undefined;
}

/** The same for prose that many pages have. It is laid out again only where a word leads somewhere else. */
export function recurringProse(words: Prose | undefined, context: Context): Mdx {
  if (!words) return undefined;
  const known = recurring.get(words);
  if (known?.targets.every(([word, target]) => targetOf(word, context) === target)) return known.mdx;
  const targets: [string, string | undefined][] = [];
  const mdx = blocksToMdx(proseBlocks(words), (word) => {
    const target = targetOf(word, context);
    targets.push([word, target]);
    return target;
  });
  if (known || recurring.size < MOST_RECURRING) recurring.set(words, { mdx, targets });
  return mdx;
}

/** One line of prose, with links on the compatibles, properties, bindings and web addresses that it names. */
export function inlineProse(line: string, context: Context): Mdx {
  return lineToMdx(line, (word) => targetOf(word, context));
}

function lineToMdx(line: string, leadsTo: TargetOf): Mdx {
  const words = line.trim();
  const parts: Mdx[] = [];
  let done = 0;
  CANDIDATE.lastIndex = 0;
  for (let match = CANDIDATE.exec(words); match; match = CANDIDATE.exec(words)) {
    const { 0: found, 1: ticked, index } = match;
    const word = found.startsWith('http') ? withoutClosingPunctuation(found) : found;
    const marked = ticked === undefined ? linked(word, leadsTo) : (linked(ticked, leadsTo) ?? code(ticked));
    // Two spans of code that touch would read as one.
    if (!marked || (index === done && done > 0)) continue;
    parts.push(text(words.slice(done, index)), marked);
    done = index + word.length;
  }
  return [parts, text(words.slice(done))];
}

function blocksToMdx(all: readonly Block[], leadsTo: TargetOf): Mdx {
  return all.map((block) => {
    if (block.kind === 'laid-out') return preformatted(block.lines.join('\n'));
    if (block.kind === 'paragraph') return paragraphOf(block.lines.map((each) => lineToMdx(each, leadsTo)));
    return list(
      block.items.map((item) => blocksToMdx(item, leadsTo)),
      block.start,
    );
  });
}

function linked(word: string, leadsTo: TargetOf): Mdx {
  if (/^https?:\/\//.test(word)) return link(text(word), word);
  const target = leadsTo(word);
  return target === undefined ? undefined : link(code(word), target);
}

function targetOf(word: string, { catalog, addresses, binding, rows }: Context): string | undefined {
  if (/\.(?:txt|ya?ml)$/.test(word)) {
    const id = catalog.resolveMention(word, binding.id);
    return id === undefined ? undefined : addresses.binding(id);
  }
  const row = rows.get(word);
  if (row !== undefined) return fragment(row);
  const header = word.endsWith('.h') && catalog.header(word.replace(/^include\//, ''));
  if (header) return placeLink(catalog, header);
  if (word.includes(',') && catalog.isCompatible(word)) return addresses.compatible(word);
  return /^#|,/.test(word) && catalog.isProperty(word) ? addresses.property(word) : undefined;
}

function withoutClosingPunctuation(url: string): string {
  let end = url.length;
  const closing = url.includes('(') ? ".,;:'!?]" : ".,;:'!?])";
  while (closing.includes(url.charAt(end - 1))) end--;
  return url.slice(0, end);
}
