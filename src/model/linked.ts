import type { Binding, BindingNode } from './binding.ts';
import { withoutEmpty } from './collections.ts';
import { nodeRulesInWords } from './rules/sentences.ts';
/** A binding without what only the schemas in a node's `seeAlso` state. Those have pages and changes of their own. */
export function withoutLinked(binding: Binding): Binding {
  return { ...binding, nodes: binding.nodes.map(withoutLinkedIn) };
}

/** The same for one node. Its rows are the same objects. */
export function withoutLinkedIn(node: BindingNode): BindingNode {
  if (!node.seeAlso && node.children.length === 0) return node;
  const children = node.children.filter(isOwn).map(withoutLinkedIn);
  if (!node.seeAlso) return { ...node, children };
  const nodeRules = node.nodeRules?.filter(isOwn) ?? [];
  const rules = withoutEmpty({ constraints: nodeRulesInWords(nodeRules), nodeRules, rules: node.rules?.filter(isOwn) });
  const none = { constraints: undefined, nodeRules: undefined, rules: undefined };
  return { ...node, ...none, ...rules, properties: node.properties.filter(isOwn), children };
}

function isOwn({ linked }: { linked?: true }): boolean {
  return !linked;
}
