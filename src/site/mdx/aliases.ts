import { bareName } from '../../catalog/addresses.ts';
import { qualifiedAnchor } from '../../catalog/anchors.ts';
import type { Binding, BindingNode } from '../../model/binding.ts';
import { append, remembered } from '../../model/collections.ts';
import { substituteFor } from '../../model/implicit.ts';
import { withoutSpaces } from '../../model/keys.ts';
import { allProperties } from '../../model/walk.ts';

/** The anchors that a page answers to beside each thing's own. */
export interface Aliases {
  /** By the anchor of a row or a node: the others that lead there. */
  ofRows: Map<string, string[]>;
  /** By the anchor of a node, and then by the id of a schema: those of the rows and nodes that it leaves to that schema. */
  ofLinked: Map<string, Map<string, string[]>>;
}

/**
 * A row outside the first node also has its node's name before its own, and its whole path. A row answers to the name
 * that may be written in its place too. A linked row or node leads to the node that names its schema.
 */
export function aliasesOn(bindings: readonly Binding[]): Aliases {
  const taken = new Set(bindings.flatMap((binding) => allProperties(binding).map(({ anchor }) => anchor)));
  const aliases: Aliases = { ofRows: new Map(), ofLinked: new Map() };
  const free = (anchor: string): string[] => (taken.size < taken.add(anchor).size ? [anchor] : []);
  const addLinked = ({ anchor = '' }: BindingNode, id: string, anchors: string[]): void => {
    const byId = remembered(aliases.ofLinked, anchor, () => new Map());
    for (const each of anchors) append(byId, id, each);
  };

  function visit(node: BindingNode, isFirst: boolean, holder?: BindingNode): void {
    if (holder && node.anchor) addLinked(holder, '', [node.anchor]);
    // Released links name a pattern that forbids children as if it were a row.
    else if (node.pattern && [node, ...(node.cases ?? [])].some(({ presence }) => presence === 'forbidden'))
      aliases.ofRows.set(node.anchor ?? '', free(withoutSpaces(node.pattern)));
    for (const row of node.properties) {
      const { name, anchor = '', linked, inheritedFrom = '' } = row;
      const named = isFirst ? [] : free(qualifiedAnchor(node, row));
      if (holder || linked) {
        addLinked(holder ?? node, inheritedFrom, [anchor, ...named]);
        continue;
      }
      const path = isFirst ? [] : free(withoutSpaces(`${node.key?.replace(/^\//, '') ?? ''}${bareName(name)}`));
      const substitute = substituteFor(name);
      const other = substitute === undefined ? [] : free(anchor.replace(name, substitute));
      for (const each of [...named, ...path, ...other]) append(aliases.ofRows, anchor, each);
    }
    for (const child of node.children) visit(child, false, holder ?? (child.linked && node));
  }

  bindings
    .flatMap(({ nodes }) => nodes)
    .forEach((node, index) => {
      visit(node, index === 0);
    });
  return aliases;
}
