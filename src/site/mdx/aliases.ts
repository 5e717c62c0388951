import { bareName } from '../../catalog/addresses.ts';
import { qualifiedAnchor } from '../../catalog/anchors.ts';
import type { Binding, BindingNode } from '../../model/binding.ts';
import { append } from '../../model/collections.ts';
import { withoutSpaces } from '../../model/keys.ts';
import { allProperties } from '../../model/walk.ts';
/**
 * The anchors that a page answers to beside each thing's own, by the anchor that they lead to. A row outside the
 * first node also has its node's name before its own, and its whole path. A linked row or node leads to the node
 * that names its schema.
 */
export function aliasesOn(bindings: readonly Binding[]): Map<string, string[]> {
  const taken = new Set<string | undefined>();
  const aliases = new Map<string, string[]>();
  const add = (target: string | undefined, ...anchors: (string | undefined)[]): void => {
    for (const anchor of anchors) if (target && anchor) append(aliases, target, anchor);
  };
  const free = (anchor: string): string | undefined => (taken.has(anchor) || !taken.add(anchor) ? undefined : anchor);

  function visit(node: BindingNode, holder?: BindingNode): void {
    add(holder?.anchor, node.anchor);
    for (const row of node.properties) {
      const named = free(qualifiedAnchor(node, row));
      if (holder || row.linked) add((holder ?? node).anchor, row.anchor, named);
      else add(row.anchor, named, free(withoutSpaces(`${node.key?.replace(/^\//, '') ?? ''}${bareName(row.name)}`)));
    }
    for (const child of node.children) visit(child, holder ?? (child.linked && node));
  }

  const [first, ...others] = bindings.flatMap(({ nodes }) => nodes);
  const later = [...(first?.children ?? []), ...others];
  if (later.length > 0)
    for (const binding of bindings) for (const { anchor } of allProperties(binding)) taken.add(anchor);
  for (const node of later) visit(node);
  return aliases;
}
