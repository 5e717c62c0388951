import { bareName } from '../../catalog/addresses.ts';
import { documentLink } from '../../catalog/places.ts';
import { groupRows } from '../../catalog/row-order.ts';
import type { BindingNode, Property, PropertyCase, Section } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import { substituteFor } from '../../model/implicit.ts';
import { conditionsInWords } from '../../model/rules/sentences.ts';
import { nodeTitle } from '../components/node.ts';
import { bindingLink, type Context, under } from './context.ts';
import { fact, ruleFact, valueFacts } from './facts.ts';
import { inlineProse, prose, recurringProse } from './prose.ts';
import { code, element, joined, lineElement, type Mdx, type MdxNode, text } from './tree.ts';

/** A node: its prose, its property table, and then its children. */
export function nodeMdx(node: BindingNode, outer: Context): Mdx {
  const { anchor = '', role, name, pattern, title, presence, inheritedFrom, seeAlso, rules = [] } = node;
  const context = under(outer, nodeTitle(node), anchor);
  const folded = role === 'child' && inheritedFrom !== undefined && node.line === undefined && presence !== 'required';
  const yaml = rules.map((rule) => (rule.property ? `# ${rule.property}\n` : '') + rule.yaml.trimEnd());
  const aliases = context.aliases.ofRows.get(anchor);
  return element('Node', { anchor, role, name, pattern, title, presence, folded, aliases, depth: outer.depth }, [
    casesMdx(node.cases, undefined, context),
    prose(node.description, context),
    condition(node.condition, context),
    condition(
      node.described && node.presence === 'optional' && !node.condition
        ? `Described here only ${conditionsInWords([node.described])}`
        : undefined,
      context,
    ),
    ruleFact(node.constraints ?? [], context),
    inheritedFrom !== undefined && fact('From', bindingLink(inheritedFrom, context)),
    seeAlso &&
      lineElement(
        'SeeAlso',
        { rows: linkedRows(anchor, context) },
        joined(
          seeAlso.map((id) => bindingLink(id, context)),
          ', ',
        ),
      ),
    tables(node.properties, context),
    yaml.length > 0 && element('Rules', { yaml }),
    node.notes?.map((note) => sectionMdx(note, context)),
    node.children.map((child) => nodeMdx(child, context)),
  ]);
}

/** Prose outside the tables, under the author's heading where it has one. */
export function sectionMdx({ title, text }: Section, context: Context): Mdx {
  return title ? element('Section', { title, depth: context.depth }, prose(text, context)) : prose(text, context);
}

function linkedRows(anchor: string, context: Context): { href?: string; anchors: string[] }[] | undefined {
  const byId = context.aliases.ofLinked.get(anchor);
  return byId && Array.from(byId, ([id, anchors]) => withoutEmpty({ href: pageAddress(id, context), anchors }));
}

function tables(properties: readonly Property[], context: Context): Mdx {
  const { shown, folded } = groupRows(properties);
  const table = (rows: Property[], from?: string): Mdx =>
    element(
      'PropertyTable',
      {},
      rows.map((row) => propertyMdx(row, context, from)),
    );
  const inherited = Array.from(folded, ([from, rows]) =>
    element('Inherited', { from, href: pageAddress(from, context), count: rows.length }, table(rows, from)),
  );
  return [shown.length > 0 && table(shown), inherited];
}

function propertyMdx(property: Property, context: Context, foldedUnder?: string): Mdx {
  const { name, anchor, presence, type, typeFrom, typeText, line, match, deprecated, group, unit } = property;
  const from = property.inheritedFrom === foldedUnder ? undefined : property.inheritedFrom;
  const facts = valueFacts(property, context, unit);
  const props = {
    name,
    anchor: anchor === bareName(name) ? undefined : anchor,
    presence,
    type,
    typeFrom: typeFrom === 'stated' ? undefined : typeFrom,
    typeText,
    match,
    deprecated,
    group,
    aliases: context.aliases.ofRows.get(anchor ?? ''),
    from,
    fromHref: from && pageAddress(from, context),
    // Bindery's summaries have no source to open.
    line: context.binding.builtIn ? undefined : line,
    twin: context.twin,
    forge: line === undefined ? undefined : documentLink(context.catalog, context.binding, line),
  };
  const other = context.binding.exact && presence !== 'forbidden' ? substituteFor(name) : undefined;
  const substitute = other !== undefined && !context.rows.has(other) && other;
  const isBorrowed = property.inheritedFrom !== undefined || property.descriptionFrom !== undefined;
  const description = (isBorrowed ? recurringProse : prose)(property.description, context);
  return element('Property', props, [
    property.descriptionFrom === 'standard' ? element('Standard', {}, description) : description,
    !repeatsDescription(property) && condition(property.condition, context),
    facts,
    substitute && fact('Or', [code(substitute), text(', in which each entry names its controller')]),
    casesMdx(property.cases, { facts, unit }, context),
  ]);
}

/** A case that differs only in presence repeats no facts: the general ones still hold. */
function casesMdx(
  cases: PropertyCase[] | undefined,
  general: { facts: MdxNode[]; unit?: string } | undefined,
  context: Context,
): Mdx {
  if (!cases) return undefined;
  const generalFacts = JSON.stringify(general?.facts);
  let variants = 0;
  const elements = cases.map((each) => {
    const { compatibles, presence, described } = each;
    const facts = general && presence !== 'forbidden' && valueFacts(each, context, general.unit);
    const replaces = facts && JSON.stringify(facts) !== generalFacts;
    if (replaces) variants++;
    return element('Case', { compatibles, presence, replaces, absent: described === false }, [
      condition(each.condition, context),
      replaces && facts,
    ]);
  });
  return element('Cases', { variants }, elements);
}

/** A text binding's condition is often a sentence of the description above it. */
function repeatsDescription({ condition: sentence, description }: Property): boolean {
  const plain = (words: string): string =>
    words
      .toLowerCase()
      .replace(/[\s.]+/g, ' ')
      .trim();
  return sentence !== undefined && description !== undefined && plain(description).includes(plain(sentence));
}

function condition(sentence: string | undefined, context: Context): Mdx {
  return sentence && lineElement('Condition', {}, inlineProse(sentence, context));
}

function pageAddress(id: string, { catalog, addresses }: Context): string | undefined {
  return catalog.titleOf(id) === undefined ? undefined : addresses.binding(id);
}
