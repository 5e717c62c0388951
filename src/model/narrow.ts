import type { Binding, BindingNode, Compatible, Property, PropertyCase } from './binding.ts';
import { withoutEmpty } from './collections.ts';
import { matches } from './match.ts';

/** The fields that a case stands in for. A node's own `constraints` hold for every compatible. */
const PRESENCE_FACTS = ['presence', 'condition', 'conditions', 'described'];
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

/**
 * The binding as it applies to one compatible string. Each case for that string replaces the general facts, and the
 * nodes of branches that do not apply are gone.
 */
export function narrow(binding: Binding, name: string): Binding {
  const entry = entryFor(binding, name)?.name ?? name;
  return { ...binding, narrowedTo: name, nodes: binding.nodes.map((node) => narrowedBy(withCase, node, entry)) };
}

/** The same for one of the binding's nodes, for those who only need its facts: `sources` and `cases` are not to be read. */
export function narrowedNode(binding: Binding, top: BindingNode, name: string): BindingNode {
  return narrowedBy(withFactsOfCase, top, entryFor(binding, name)?.name ?? name);
}

/** A node that has no case, however deep, stays the same object, and keeps what was worked out about it. */
function narrowedBy(apply: typeof withCase, node: BindingNode, name: string): BindingNode {
  if (!hasCases(node)) return node;
  return {
    ...apply(node, name, PRESENCE_FACTS),
    properties: node.properties.map((row) => apply(row, name, ROW_FACTS)),
    children: node.children
      .map((child) => narrowedBy(apply, child, name))
      .filter(({ described }) => described !== false),
  };
}

function hasCases({ cases, properties, children }: BindingNode): boolean {
  return (
    cases !== undefined ||
    properties.some((row) => row.cases) ||
    children.some((child) => child.described === false || hasCases(child))
  );
}

/** The binding's entry for a compatible string: by name, or else by a pattern or template. */
export function entryFor({ compatibles }: Binding, name: string): Compatible | undefined {
  return compatibles.find((entry) => entry.name === name) ?? compatibles.find((entry) => matches(entry, name));
}

function withFactsOfCase<Subject extends Property | BindingNode>(
  general: Subject,
  name: string,
  replaced: readonly string[],
): Subject {
  const chosen = caseFor(general, name);
  return chosen ? Object.assign(without(general, replaced), chosen) : general;
}

function caseFor({ cases }: Property | BindingNode, name: string): PropertyCase | undefined {
  return cases?.find(({ compatibles }) => compatibles.includes(name));
}

function withCase<Subject extends Property | BindingNode>(
  general: Subject,
  name: string,
  replaced: readonly string[],
): Subject {
  if (!general.cases) return general;
  const chosen = caseFor(general, name);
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
