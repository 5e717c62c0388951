import { bareName } from '../../catalog/addresses.ts';
import { sectionAnchor } from '../../catalog/anchors.ts';
import { documentLink } from '../../catalog/places.ts';
import { withoutStubs } from '../../catalog/running-text.ts';
import type { PageOf } from '../../catalog/saved-page.ts';
import { parseExamples } from '../../dts/parse-example.ts';
import type { Binding } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import { withoutLinked } from '../../model/linked.ts';
import { allProperties } from '../../model/walk.ts';
import { aliasesOn } from './aliases.ts';
import { compatiblesMdx, skeletonsMdx } from './compatibles.ts';
import { type Context, type Heading, type Links, under } from './context.ts';
import { exampleMdx } from './examples.ts';
import { nodeMdx, sectionMdx } from './nodes.ts';
import { inlineProse, prose } from './prose.ts';
import { relationsMdx } from './relations.ts';
import { element, lineElement, type Mdx, type MdxNode, nodesOf, preformatted, text } from './tree.ts';
import { usageMdx } from './usage.ts';

/** A page's MDX, and its contents. */
export interface PageMdx {
  nodes: MdxNode[];
  headings: Heading[];
}

/** The MDX of the bindings at one address. */
export function pageMdx(whole: PageOf<Binding>, links: Links): PageMdx {
  const bindings = whole.map(withoutLinked) as PageOf<Binding>;
  const page = { ...contextOf(bindings[0], aliasesOn(whole), links), whole: whole[0] };
  for (const { name, anchor } of allProperties({ nodes: bindings.flatMap(({ nodes }) => nodes) })) {
    if (anchor !== undefined && (anchor === bareName(name) || !page.rows.has(name))) page.rows.set(name, anchor);
  }
  const nodes = nodesOf([
    changesMdx(page),
    bindingMdx(page),
    withoutStubs(bindings)
      .slice(1)
      .map((binding) => twinMdx({ ...page, binding, whole: whole[bindings.indexOf(binding)] ?? binding, twin: true })),
    part('usage', 'Used by', page, () => usageMdx(bindings, links)),
    part('related', 'Related bindings', page, () => relationsMdx(bindings, links)),
    sourcesMdx(bindings, page),
  ]);
  return { nodes, headings: page.headings };
}

/** A page that shows its documents as they are, for when `pageMdx` or its rendering has failed. */
export function plainPageMdx([first, ...others]: PageOf<Binding>, links: Links): PageMdx {
  const page = contextOf({ ...first, nodes: [] }, aliasesOn([]), links);
  const documents = links.catalog.page(first.id)?.documents.map((document) => preformatted(document.text));
  return { nodes: nodesOf([notices(first), documents, sourcesMdx([first, ...others], page)]), headings: page.headings };
}

function contextOf(binding: Binding, aliases: Context['aliases'], { catalog, addresses }: Links): Context {
  return {
    catalog,
    addresses,
    binding,
    whole: binding,
    twin: false,
    depth: 2,
    rows: new Map(),
    aliases,
    headings: [],
  };
}

function twinMdx(context: Context): Mdx {
  const { file, title, builtIn } = context.binding;
  const [name, heading] = builtIn ? ['summary', 'Core schema'] : ['text', 'Text binding'];
  const anchor = sectionAnchor(name);
  const content = bindingMdx(under(context, heading, anchor));
  if (builtIn) return element('Part', { anchor, title: `${heading}: ${title}`, depth: context.depth }, content);
  return element('TextBinding', { anchor, file, title }, content);
}

function bindingMdx(context: Context): Mdx {
  const { description, examples } = context.binding;
  return [
    notices(context.binding),
    compatiblesMdx(context),
    skeletonsMdx(context),
    prose(description, context),
    nodesAndSections(context),
    part(context.twin ? 'text-examples' : 'examples', examples.length === 1 ? 'Example' : 'Examples', context, () =>
      parseExamples(examples).map((example) => exampleMdx(example, context)),
    ),
  ];
}

/** The nodes in their order, with each piece of prose before the first node that follows it in the document. */
function nodesAndSections(context: Context): Mdx {
  const sections = (context.binding.sections ?? []).toSorted((a, b) => b.line - a.line);
  const sectionsBefore = (limit: number): Mdx =>
    sections
      .splice(sections.findLastIndex((section) => section.line >= limit) + 1)
      .reverse()
      .map((section) => sectionMdx(section, context));
  return [
    context.binding.nodes.map((node) => [sectionsBefore(node.line ?? 0), nodeMdx(node, context)]),
    sectionsBefore(Infinity),
  ];
}

function notices({ file, builtIn, partial, deprecated, diagnostics }: Binding): Mdx {
  const notice = (title: string, words: string): Mdx => lineElement('Notice', { title }, text(words));
  const unread = diagnostics.find(({ severity }) => severity === 'error');
  return [
    builtIn &&
      notice(
        'Bindery’s own summary',
        `It gives the facts of dt-schema’s ${file} in other words. The original is the authority.`,
      ),
    partial &&
      notice('Partial', 'Only some hunks of this document were seen, so compatibles and properties may be missing.'),
    deprecated && notice('Deprecated', 'This binding is not for new board files.'),
    unread && notice('Incomplete', `Line ${unread.line}: ${unread.message}. This page shows what could be recovered.`),
  ];
}

function changesMdx(context: Context): Mdx {
  const { since, changes = [] } = context.catalog.changesTo(context.binding.id) ?? {};
  const items = changes.map(({ sentence, breaking, anchor }) =>
    lineElement('Change', { breaking, anchor }, inlineProse(sentence, context)),
  );
  const breaking = changes.filter((change) => change.breaking).length;
  return since !== undefined && element('Changes', { since, count: changes.length, breaking }, items);
}

function sourcesMdx(bindings: readonly Binding[], context: Context): Mdx {
  return part('source', 'Source', context, () =>
    bindings.map((binding, index) => {
      if (binding.builtIn) return undefined;
      const { id, file, format, license, maintainers, diagnostics: faults } = binding;
      const [href, forge] = [context.addresses.source(id, format), documentLink(context.catalog, binding)];
      return element('Source', withoutEmpty({ file, twin: index > 0, href, forge, license, maintainers, faults }));
    }),
  );
}

/** One of the page's fixed parts, if it has anything to show. */
function part(name: string, title: string, context: Context, content: () => Mdx): Mdx {
  const nodes = nodesOf(content());
  if (nodes.length === 0) return undefined;
  under(context, title, sectionAnchor(name));
  return element('Part', { anchor: sectionAnchor(name), title, depth: context.depth }, nodes);
}
