import { fragment } from '../../catalog/addresses.ts';
import { placeLink } from '../../catalog/places.ts';
import type { Prose } from '../../model/values/shape.ts';
import { type Block, proseBlocks } from '../../prose/blocks.ts';
import type { Context } from './context.ts';
import { code, link, list, type Mdx, paragraphOf, preformatted, text } from './tree.ts';

/** A web address; the author's own `code`; a quoted word; or a word with the punctuation of an identifier or a path. */
const CANDIDATE =
  /https?:\/\/[^\s<>"]+|`([^`\s][^`]{0,79})`|(?<=["'])[a-z]{2,20}(?=["'])|(?<![\w,./#+-])(?:#|\.{1,2}\/|\/|\w+[,./-])[\w,./#+-]*\w/g;

/** The author's prose, with its lists and tables, and with links on what it names. */
export function prose(words: Prose | undefined, context: Context): Mdx {
  return words ? blocksToMdx(proseBlocks(words), context) : undefined;
}

/** One line of prose, with links on the compatibles, properties, bindings and web addresses that it names. */
export function inlineProse(line: string, context: Context): Mdx {
  const words = line.trim();
  const parts: Mdx[] = [];
  let done = 0;
  for (const { 0: found, 1: ticked, index } of words.matchAll(CANDIDATE)) {
    const word = found.startsWith('http') ? withoutClosingPunctuation(found) : found;
    const marked = ticked === undefined ? linked(word, context) : (linked(ticked, context) ?? code(ticked));
    // Two spans of code that touch would read as one.
    if (!marked || (index === done && done > 0)) continue;
    parts.push(text(words.slice(done, index)), marked);
    done = index + word.length;
  }
  return [parts, text(words.slice(done))];
}

function blocksToMdx(all: readonly Block[], context: Context): Mdx {
  return all.map((block) => {
    if (block.kind === 'laid-out') return preformatted(block.lines.join('\n'));
    if (block.kind === 'paragraph') return paragraphOf(block.lines.map((each) => inlineProse(each, context)));
    return list(
      block.items.map((item) => blocksToMdx(item, context)),
      block.start,
    );
  });
}

function linked(word: string, context: Context): Mdx {
  if (/^https?:\/\//.test(word)) return link(text(word), word);
  const target = targetOf(word, context);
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
