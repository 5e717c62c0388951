// Links exist to pages that had only a few rows and nodes from the core schemas. The rest came late: they get their
// anchors after all others, and do not count towards linking a node, so that they move no anchor.

import type { BindingNode, Property } from './binding.ts';

const EARLY_ROWS: Record<string, readonly string[] | undefined> = {
  graph: ['remote-endpoint'],
  'i2c/i2c-controller': ['#address-cells', '#size-cells', 'clock-frequency', 'reg'],
  'interrupt-controller': ['interrupt-controller', '#interrupt-cells'],
};

/** Whether a core schema had rows on pages from the start. Those stay in place, and are not linked. */
export function hasEarlyRows(id: string): boolean {
  return Object.hasOwn(EARLY_ROWS, id);
}

/** A node and those below it that did not come late. */
export function earlyNodes(node: BindingNode): BindingNode[] {
  return [node, ...node.children.filter((child) => !isLateNode(child, node)).flatMap(earlyNodes)];
}

/** Whether a row came late. */
export function isLateRow({ name, builtIn, presence, inheritedFrom = '' }: Property, node: BindingNode): boolean {
  if (!builtIn || EARLY_ROWS[inheritedFrom]?.includes(name)) return false;
  return !(inheritedFrom === 'graph' && presence === 'required' && node.name?.startsWith('port@'));
}

/** Whether a child came late. */
export function isLateNode({ name, builtIn, inheritedFrom }: BindingNode, parent: BindingNode): boolean {
  if (!builtIn) return false;
  if (inheritedFrom === 'i2c/i2c-controller') return name === 'i2c-bus';
  const isOnlyPort =
    name === 'port@N' && !parent.children.some((other) => !other.builtIn && other.name?.startsWith('port@'));
  return inheritedFrom !== 'graph' || !(name === 'endpoint' || isOnlyPort);
}
