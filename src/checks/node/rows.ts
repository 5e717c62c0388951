import type { Addresses } from '../../catalog/addresses.ts';
import { ownerAmong } from '../../catalog/claims.ts';
import type { BindingNode, Property } from '../../model/binding.ts';
import { matches } from '../../model/match.ts';
import { isParticular, membersNamed } from '../../model/members.ts';
import { appliesTo } from '../../model/rules/presence.ts';
import { standardProperty } from '../../model/standard.ts';
import { allNodes, allProperties } from '../../model/walk.ts';
import type { Governor } from './governor.ts';
import type { Shelf } from './shelf.ts';
import type { NodeSubject } from './subject.ts';

/** A row, with the governor that has it. */
export interface Found {
  row: Property;
  governor: Governor;
}

/** The row that says most of a node's property. */
export function rowFor(name: string, governors: readonly Governor[], subject: NodeSubject): Found | undefined {
  const all = governors.flatMap((governor) =>
    rowsOf(governor, name)
      .filter((row) => (isParticular(row) || !governor.isCommon) && appliesTo(row, subject) !== false)
      .map((row) => ({ row, governor })),
  );
  const isOwn = ({ governor }: Found): boolean => !governor.isCommon;
  return (
    all.find(({ row, governor }) => row.presence === 'forbidden' && !governor.isGuess) ??
    all.find((found) => isOwn(found) && isParticular(found.row) && found.row.presence !== 'forbidden') ??
    all.find(({ row }) => !row.match) ??
    all[0]
  );
}

/** Where a row or a child is shown, or without one its governor's node. What a page only links to is on the other page. */
export function addressOf(
  governor: Governor,
  member: Property | BindingNode | undefined,
  shelf: Shelf,
  site: Addresses,
): string {
  const { binding, compatible, node, parent } = governor;
  const home =
    member && !('children' in member) && (member.linked || governor.isLinked) ? homeOf(member, shelf) : undefined;
  if (home) return site.binding(home.id, home.anchor);
  const anchor = member?.anchor ?? (parent && parent.node !== node ? node.anchor : undefined);
  if (!compatible) return site.binding(binding.id, anchor);
  // A string that only a pattern matches has no address of its own, and one that another page owns leads there.
  const owner = ownerAmong(shelf.claimsOn(compatible.name))?.id ?? binding.id;
  if (compatible.entry.match || owner !== binding.id) return site.narrowed(binding.id, compatible.name, anchor);
  return site.compatible(compatible.name, anchor);
}

/** Prose often lists a child's properties with its parent's, but a standard name means something else there. */
function rowsOf({ binding, node, parent }: Governor, name: string): Property[] {
  if (binding.exact) return membersNamed(node, name).rows;
  const isStandard = standardProperty(name) !== undefined;
  const own = parent?.node === node && isStandard ? [] : membersNamed(node, name).rows;
  if (own.length > 0) return own;
  const others = isStandard
    ? allNodes(parent?.node === node ? binding.nodes : []).filter(({ role }) => role === 'child')
    : binding.nodes;
  return allProperties({ nodes: others }).filter((row) => matches(row, name));
}

/** The same row on the page of the schema that defines it. */
function homeOf(
  { name, inheritedFrom: id, sources }: Property,
  shelf: Shelf,
): { id: string; anchor?: string } | undefined {
  const schema = id === undefined ? undefined : shelf.bindingsAt(id).find(({ exact }) => exact);
  const namesakes = schema ? allProperties(schema).filter((row) => row.name === name && row.line !== undefined) : [];
  const lines = Object.values(sources ?? {}).flatMap((each) =>
    each.filter(({ file }) => file === (schema?.path ?? schema?.file)).map(({ line }) => line),
  );
  const hasLine = (row: Property): boolean =>
    Object.values(row.sources ?? {}).some((each) => each.some(({ line }) => lines.includes(line)));
  const row = namesakes.find(hasLine) ?? namesakes[0];
  return row && schema && { id: schema.id, anchor: row.anchor };
}
