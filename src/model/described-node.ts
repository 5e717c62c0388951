import type { Binding, BindingNode, Compatible } from './binding.ts';
import { allNodes } from './walk.ts';

/** The node of a binding that one of its compatibles belongs to. */
export function nodeFor(binding: Binding, { name, node: owner, line = 0 }: Compatible): BindingNode | undefined {
  const candidates =
    owner === undefined
      ? binding.nodes.filter(({ role }) => role === 'main')
      : allNodes(binding.nodes).filter((node) => node.role !== 'main' && (node.name === owner || node.title === owner));
  if (candidates.length <= 1) return candidates[0];
  const rows = candidates.flatMap((node) => {
    const row = node.properties.find((property) => property.name === 'compatible');
    return row ? [{ node, row }] : [];
  });
  const listing = rows.find(({ row }) => row.values?.some(({ value }) => value === name));
  return (listing ?? rows.findLast(({ row }) => (row.line ?? 0) <= line) ?? rows[0])?.node ?? candidates[0];
}
