import type { Addresses } from '../../catalog/addresses.ts';
import type { Queries } from '../../catalog/queries.ts';
import type { Binding } from '../../model/binding.ts';
import type { Aliases } from './aliases.ts';
import { code, link, type Mdx, text } from './tree.ts';

/** An entry of a page's contents, in the form that Astro gives a Markdown file's. */
export interface Heading {
  depth: number;
  slug: string;
  text: string;
}

/** What links are made from. */
export interface Links {
  catalog: Queries;
  addresses: Addresses;
}

/** What the parts of one binding's MDX know of the page around them. */
export interface Context extends Links {
  /** Without its linked rows. */
  binding: Binding;
  /** With them. */
  whole: Binding;
  /** It is the second document on its page: a text beside a schema, or Bindery's summary of one beside a text. */
  twin: boolean;
  /** Of the next heading. */
  depth: number;
  /** By property name: the anchor of the row that has the plain one, or else of its first row. */
  rows: Map<string, string>;
  aliases: Aliases;
  /** The page's contents so far. */
  headings: Heading[];
}

/** The context of what stands under a heading. One with an anchor is entered in the page's contents. */
export function under(context: Context, title: string, anchor?: string): Context {
  if (anchor !== undefined) context.headings.push({ depth: context.depth, slug: anchor, text: title });
  return { ...context, depth: context.depth + 1 };
}

/** A link to another binding, or its bare id where it is not among the sources. */
export function bindingLink(id: string, { catalog, addresses }: Links): Mdx {
  const title = catalog.titleOf(id);
  return title === undefined ? code(id) : link(text(title), addresses.binding(id));
}
