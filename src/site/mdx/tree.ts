import type * as components from '../components/index.ts';
import { isSafeTarget } from '../components/parts.ts';

export type ComponentName = keyof typeof components;
type PropsOf<Name extends ComponentName> = Parameters<(typeof components)[Name]>[0];

/** A use of a component. `inline` says that its children are a line of text, and not blocks. */
export interface Element {
  type: 'element';
  name: ComponentName;
  props: object;
  inline: boolean;
  children: MdxNode[];
}

/** A node of a page's MDX. A string is text, and nothing makes it anything else. */
export type MdxNode =
  | string
  | Element
  | { type: 'inlineCode' | 'code'; value: string }
  | { type: 'break' }
  | { type: 'link'; url: string; children: MdxNode[] }
  | { type: 'paragraph'; children: MdxNode[] }
  | { type: 'list'; start?: number; items: MdxNode[][] };

/** Any number of nodes, as the functions that make them find it handy. */
export type Mdx = MdxNode | undefined | false | readonly Mdx[];

/** The nodes in order, without the gaps. */
export function nodesOf(content: Mdx, nodes: MdxNode[] = []): MdxNode[] {
  if (Array.isArray(content)) for (const part of content) nodesOf(part, nodes);
  else if (content) nodes.push(content as MdxNode);
  return nodes;
}

/** A component around blocks. */
export function element<Name extends ComponentName>(name: Name, props: PropsOf<Name>, children?: Mdx): Element {
  return { type: 'element', name, props, inline: false, children: nodesOf(children) };
}

/** A component around a line of text. */
export function lineElement<Name extends ComponentName>(name: Name, props: PropsOf<Name>, children: Mdx): Element {
  return { type: 'element', name, props, inline: true, children: nodesOf(children) };
}

/** Words on one line. */
export function text(words: string): string {
  return words.replace(/\s{2,}|[^\S ]|\0/g, ' ');
}

/** An identifier or a value. */
export function code(words: string | number | boolean): MdxNode | undefined {
  const value = text(String(words)).trim();
  return value ? { type: 'inlineCode', value } : undefined;
}

/** A link to a page of the site, to an anchor, or to the web. Any other target leaves the bare label. */
export function link(label: Mdx, target: string | undefined): Mdx {
  if (target === undefined || !isSafeTarget(target)) return label;
  return { type: 'link', url: target.replace(/[\s()<>{}\\`"]/g, percentEncoded), children: nodesOf(label) };
}

/** The parts that are there, with `separator` between them. */
export function joined(parts: readonly Mdx[], separator: MdxNode): MdxNode[] {
  const nodes: MdxNode[] = [];
  for (const part of parts) {
    const own = nodesOf(part);
    if (own.length > 0 && nodes.length > 0) nodes.push(separator);
    for (const node of own) nodes.push(node);
  }
  return nodes;
}

/** A paragraph of one line. */
export function paragraph(line: Mdx): MdxNode | undefined {
  return paragraphOf([line]);
}

/** A paragraph that keeps the breaks between `lines`. */
export function paragraphOf(lines: readonly Mdx[]): MdxNode | undefined {
  const children = joined(lines, { type: 'break' });
  return children.length > 0 ? { type: 'paragraph', children } : undefined;
}

/** A list of blocks with bullets, or numbered from `start`. */
export function list(items: readonly Mdx[], start?: number): MdxNode {
  return { type: 'list', start, items: items.map((item) => nodesOf(item)) };
}

/** Text that keeps its spacing. */
export function preformatted(content: string): MdxNode {
  return { type: 'code', value: content.replace(/\r\n?/g, '\n') };
}

function percentEncoded(character: string): string {
  return character === '(' || character === ')' ? `%${character.charCodeAt(0).toString(16)}` : encodeURI(character);
}
