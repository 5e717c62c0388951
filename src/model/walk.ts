import type { Binding, BindingNode, Property } from './binding.ts';

/** Every node, each before its children. */
export function allNodes(nodes: readonly BindingNode[]): BindingNode[] {
  const found: BindingNode[] = [];
  const visit = (node: BindingNode): void => {
    found.push(node);
    node.children.forEach(visit);
  };
  nodes.forEach(visit);
  return found;
}

/** Every property of every node. */
export function allProperties(binding: Pick<Binding, 'nodes'>): Property[] {
  const rows: Property[] = [];
  for (const node of allNodes(binding.nodes)) for (const row of node.properties) rows.push(row);
  return rows;
}
