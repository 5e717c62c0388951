import { type Board, type BoardNode, nodesBelow, removeNode } from './board.ts';

/** Takes out of a board the nodes that are marked `/omit-if-no-ref/` and that nothing refers to, as dtc does. */
export function dropUnused({ tops, resolve }: Board): void {
  const nodes = nodesBelow(tops);
  const optional = nodes.filter(({ blocks }) => blocks.some(({ omitIfUnused }) => omitIfUnused));
  if (optional.length === 0) return;
  const values = nodes.flatMap(({ properties }) => [...properties.values()]).flatMap((property) => property.values);
  const parts = values.flatMap(
    (value) => (value.kind === 'cells' ? value.cells : [value]) as { kind: string; target?: string }[],
  );
  const used = new Set<BoardNode | undefined>(
    parts.flatMap(({ target }) => (target === undefined ? [] : [resolve(target)])),
  );
  for (const node of optional) if (!used.has(node)) removeNode(node);
}
