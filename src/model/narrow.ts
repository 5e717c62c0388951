import type { Binding, BindingNode, Compatible, Property } from './binding.ts';
import { withoutEmpty } from './collections.ts';
import { matches } from './match.ts';

/** The fields that a case stands in for. A node's own `constraints` hold for every compatible. */
const PRESENCE_FACTS = ['presence', 'condition', 'conditions'];
const ROW_FACTS = [
  ...PRESENCE_FACTS,
  'default',
  'range',
  'values',
  'items',
  'count',
  'constraints',
  'shape',
  'valueRules',
];

/** The binding as it applies to one compatible string: each case for that string replaces the general facts. */
export function narrow(binding: Binding, name: string): Binding {
  return { ...binding, narrowedTo: name, nodes: binding.nodes.map((node) => narrowedNode(binding, node, name)) };
}

/** The same for one of the binding's nodes. */
export function narrowedNode(binding: Binding, top: BindingNode, name: string): BindingNode {
  const entry = entryFor(binding, name)?.name ?? name;
  const visit = (node: BindingNode): BindingNode => ({
    ...withCase(node, entry, PRESENCE_FACTS),
    properties: node.properties.map((row) => withCase(row, entry, ROW_FACTS)),
    children: node.children.map(visit),
  });
  return visit(top);
}

/** The binding's entry for a compatible string: by name, or else by a pattern or template. */
export function entryFor({ compatibles }: Binding, name: string): Compatible | undefined {
  return compatibles.find((entry) => entry.name === name) ?? compatibles.find((entry) => matches(entry, name));
}

function withCase<Subject extends Property | BindingNode>(
  general: Subject,
  name: string,
  replaced: readonly string[],
): Subject {
  if (!general.cases) return general;
  const chosen = general.cases.findLast(({ compatibles }) => compatibles.includes(name));
  if (!chosen) return without(general, ['cases']);
  const own = Object.entries(chosen.sources ?? {}).map(([fact, sources]) => [
    fact,
    sources
      .filter(({ compatibles }) => compatibles?.includes(name) ?? true)
      .map((source) => without(source, ['compatibles'])),
  ]);
  const sources =
    general.sources && withoutEmpty({ ...without(general.sources, replaced), ...Object.fromEntries(own) });
  return {
    ...without(general, ['cases', ...replaced]),
    ...without(chosen, ['compatibles']),
    ...(sources && { sources }),
  };
}

function without<Fields extends object>(fields: Fields, names: readonly string[]): Fields {
  const kept: Partial<Fields> = {};
  for (const name in fields) if (!names.includes(name)) kept[name] = fields[name];
  return kept as Fields;
}
