import { fragment } from '../../catalog/addresses.ts';
import { placeLink } from '../../catalog/places.ts';
import { findDevices } from '../../checks/devices.ts';
import type { ParsedExample } from '../../dts/parse-example.ts';
import { compatiblesOf, descendants } from '../../dts/tree.ts';
import type { BindingNode } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import { matches } from '../../model/match.ts';
import { standardProperty } from '../../model/standard.ts';
import { allNodes } from '../../model/walk.ts';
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
function propertyLinks(parsed: ParsedExample, { binding, catalog, addresses, rows }: Context): CodeLink[] {
  const linkTo = (text: string, anchor: string | undefined, line?: number): CodeLink => {
    if (anchor !== undefined) return { kind: 'property', text, line, href: fragment(anchor) };
    if (!catalog.isProperty(text)) return { kind: 'property', text, line };
    return { kind: 'property', text, line, href: addresses.property(text), note: standardProperty(text)?.description };
  };
  const devices = new Map(findDevices([parsed], binding, catalog).map((device) => [device.node, device]));
  const nodes = allNodes(binding.nodes);
  // Code that does not parse may still name a row.
  const names = new Set(
    parsed.errors.length > 0 ? parsed.example.code.match(/[\w#][\w,.+#-]*/g)?.filter((word) => rows.has(word)) : [],
  );
  const exceptions: CodeLink[] = [];
  for (const node of descendants(parsed.root)) {
    const device = devices.get(node);
    const role = device ? (device.parent ? 'child' : 'main') : 'client';
    const mayDescribe = device?.described ? [device.described] : nodes.filter((each) => each.role === role);
    for (const { name, line } of node.properties) {
      const anchor = devices.size === 0 ? rows.get(name) : rowAmong(mayDescribe, name);
      if (anchor !== rows.get(name)) exceptions.push(linkTo(name, anchor, line));
      names.add(name);
    }
  }
  return [...Array.from(names, (name) => linkTo(name, rows.get(name))).filter(({ href }) => href), ...exceptions];
}

function rowAmong(nodes: readonly BindingNode[], name: string): string | undefined {
  const rows = nodes.length === 1 ? (nodes[0]?.properties ?? []) : nodes.flatMap(({ properties }) => properties);
  return (rows.find((row) => row.name === name) ?? rows.find((row) => row.match && matches(row, name)))?.anchor;
}
