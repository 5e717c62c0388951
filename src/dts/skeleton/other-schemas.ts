import type { BindingNode, Property } from '../../model/binding.ts';
import { firstBy } from '../../model/collections.ts';
import { membersNamed } from '../../model/members.ts';

/** Gives the nodes of other schemas that govern a node with this name and these compatibles. */
export type OtherSchemas = (name: string, compatibles: readonly string[]) => BindingNode[];

/** A node with what another schema asks of it too. A closed one takes no name that it does not list. */
export function withDemandsOf(node: BindingNode, other: BindingNode): BindingNode {
  function merged<Member extends Property | BindingNode>(own: Member[], theirs: Member[]): Member[] {
    const unmatched = firstBy(theirs, ({ name }) => name);
    const members = own.map((member): Member => {
      const { presence, conditions = [] } = unmatched.get(member.name) ?? {};
      unmatched.delete(member.name);
      if ([presence, member.presence].includes('required'))
        return { ...member, presence: 'required', conditions: undefined };
      return conditions.length > 0 ? { ...member, conditions: [...(member.conditions ?? []), ...conditions] } : member;
    });
    return node.closed ? members : [...members, ...unmatched.values()];
  }
  const children = node.children.map((child) =>
    child.name && child.presence === 'required'
      ? membersNamed(other, child.name).children.reduce(withDemandsOf, child)
      : child,
  );
  return {
    ...node,
    properties: merged(node.properties, other.properties),
    children: merged(children, other.children),
    nodeRules: [...(node.nodeRules ?? []), ...(other.nodeRules ?? [])],
  };
}
