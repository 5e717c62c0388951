import { fragment } from '../../catalog/addresses.ts';
import { placeLink } from '../../catalog/places.ts';
import { nodesOfExample } from '../../checks/example-nodes.ts';
import { rowFor } from '../../checks/node/rows.ts';
import type { ParsedExample } from '../../dts/parse-example.ts';
import { compatiblesOf, descendants } from '../../dts/tree.ts';
import { distinct } from '../../model/collections.ts';
import { matches } from '../../model/match.ts';
import { standardProperty } from '../../model/standard.ts';
import { allProperties } from '../../model/walk.ts';
import type { CodeLink } from '../components/example.ts';
import type { Context } from './context.ts';
import { prose } from './prose.ts';
import { element, type Mdx } from './tree.ts';

/** An example, with links on its compatibles, properties and headers. */
export function exampleMdx(parsed: ParsedExample, context: Context): Mdx {
  const { anchor = '', title, line, description, code } = parsed.example;
  const { catalog, addresses, twin } = context;
  const compatibles = distinct(descendants(parsed.root).flatMap(compatiblesOf)).filter((name) =>
    catalog.isCompatible(name),
  );
  const links: CodeLink[] = [
    ...compatibles.map((text) => ({ kind: 'compatible' as const, text, href: addresses.compatible(text) })),
    ...parsed.includes.flatMap((text) => {
      const place = catalog.header(text);
      return place ? { kind: 'include' as const, text, href: placeLink(catalog, place), note: place.path } : [];
    }),
    ...propertyLinks(parsed, context),
  ];
  return element('Example', { anchor, title, line, twin }, [
    prose(description, context),
    element('Devicetree', { code, links }),
  ]);
}

/**
 * A property leads to the first row of its name, except on a line where it is a child's, which has rows of its own,
 * or another device's, which has none. Without a row it leads to its own page.
 */
function propertyLinks(parsed: ParsedExample, { whole, catalog, addresses, rows }: Context): CodeLink[] {
  const linkTo = (text: string, anchor: string | undefined, line?: number): CodeLink => {
    if (anchor !== undefined) return { kind: 'property', text, line, href: fragment(anchor) };
    if (!catalog.isProperty(text)) return { kind: 'property', text, line };
    return { kind: 'property', text, line, href: addresses.property(text), note: standardProperty(text)?.description };
  };
  const governed = nodesOfExample(parsed, whole, catalog);
  const byBlock = new Map(governed.flatMap((each) => each.subject.node.blocks.map((block) => [block, each] as const)));
  const clients = allProperties({ nodes: whole.nodes.filter(({ role }) => role === 'client') });
  // Code that does not parse may still name a row.
  const names = new Set(
    parsed.errors.length > 0 ? parsed.example.code.match(/[\w#][\w,.+#-]*/g)?.filter((word) => rows.has(word)) : [],
  );
  const exceptions: CodeLink[] = [];
  for (const node of descendants(parsed.root)) {
    const own = byBlock.get(node);
    for (const { name, line } of node.properties) {
      const row = own ? rowFor(name, own.governors, own.subject)?.row : clients.find((each) => matches(each, name));
      const anchor = governed.length === 0 ? rows.get(name) : row?.anchor;
      if (anchor !== rows.get(name)) exceptions.push(linkTo(name, anchor, line));
      names.add(name);
    }
  }
  return [...Array.from(names, (name) => linkTo(name, rows.get(name))).filter(({ href }) => href), ...exceptions];
}
