import type { BindingNode } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import { earlyNodes, hasEarlyRows, isLateRow } from '../../model/late.ts';
import { withoutLinkedIn } from '../../model/linked.ts';
import type { Reading } from './reading.ts';
import type { Member } from './rules/member.ts';
import type { Part } from './rules/parts.ts';
import type { Scope } from './rules/scope.ts';
import type { Schema } from './source/schema.ts';

/** A schema that brings a child node more rows than this is one of its `seeAlso`. */
const MOST_INHERITED_ROWS = 6;

/** The whole schemas among a child node's parts that are large, or are bindings of their own. */
export function linkedSchemas(parts: readonly Part[], reading: Reading): Set<Schema> {
  const linked = new Set<Schema>();
  for (const [whole, brought] of Map.groupBy(parts, (part) => part.whole)) {
    if (!whole || whole.file === reading.file || (whole.file.builtIn && hasEarlyRows(whole.file.id))) continue;
    const counted = brought.filter(({ schema }) => schema.file.builtIn === whole.file.builtIn);
    const rows = counted.reduce(
      (sum, { schema }) => sum + (schema.properties?.size ?? 0) + 3 * (schema.patternProperties?.size ?? 0),
      0,
    );
    if (rows > MOST_INHERITED_ROWS || isBinding(whole)) linked.add(whole);
  }
  return linked;
}

/** Whether a part came with one of the node's `seeAlso`. */
export function isLinkedPart({ whole }: Part, seeAlso: ReadonlySet<Schema>): boolean {
  return whole !== undefined && seeAlso.has(whole);
}

/** Whether only those schemas state a member. What they always require does not count; of a binding, its `compatible`. */
export function isLinkedMember(
  { name, definitions, requirements }: Member,
  seeAlso: ReadonlySet<Schema>,
  scope: Scope,
): boolean {
  if (seeAlso.size === 0 || ![...definitions, ...requirements].every((part) => isLinkedPart(part, seeAlso)))
    return false;
  return !requirements.some(
    ({ whole, guards }) => whole && scope.isGiven(guards) && (name === 'compatible' || !isBinding(whole)),
  );
}

/** Leaves a child node to the schema that defines it, if it is large and has nothing that is the binding's own. */
export function linkIfLarge(node: BindingNode, definer: string): void {
  const nodes = earlyNodes(withoutLinkedIn(node));
  const rows = nodes.flatMap((each) => each.properties.filter((row) => !isLateRow(row, each)));
  const hasOwn = [...nodes, ...rows].some(({ line, cases }) => line !== undefined || cases);
  if (rows.length <= MOST_INHERITED_ROWS || hasOwn || node.notes) return;
  node.seeAlso = distinct([definer, ...(node.seeAlso ?? [])]);
  asLinked([...node.properties, ...node.children, ...(node.nodeRules ?? []), ...(node.rules ?? [])]);
}

/** Marks rows, nodes or rules as `linked`. */
export function asLinked<Stated extends { linked?: true }>(stated: Stated[]): Stated[] {
  for (const each of stated) each.linked = true;
  return stated;
}

/** Whether a schema is a device's own, and not one that several share. */
export function isBinding({ properties }: Schema): boolean {
  return properties?.has('compatible') ?? false;
}
