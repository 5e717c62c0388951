import type { BindingNode } from '../../model/binding.ts';
import { append, attachedMemory } from '../../model/collections.ts';
import { type Reading, startReading } from './reading.ts';
import { isOwn, type Part } from './rules/parts.ts';
import type { Schema } from './source/schema.ts';

type ReadNode = (parts: readonly Part[], reading: Reading, depth: number) => BindingNode;

interface SharedNode {
  parts: readonly Part[];
  depth: number;
  node: BindingNode;
  followed: Schema[];
  cost: number;
}

const byFirstSchema = attachedMemory<Schema, SharedNode[]>();

/**
 * The child node that `read` makes of some parts. Nearly half of a tree's nodes come unchanged from a few common
 * schemas, and each of those is worked out once.
 */
export function inheritedOnce(read: ReadNode, parts: readonly Part[], reading: Reading, depth: number): BindingNode {
  const first = parts[0]?.schema;
  if (!first || parts.some((part) => part.guards.length > 0 || isOwn(part, reading)))
    return read(parts, reading, depth);
  const known = byFirstSchema.get(first)?.find((each) => each.depth === depth && areAlike(each.parts, parts));
  const isKnown = known !== undefined && isIndependent(known, parts, reading);
  const shared = isKnown ? known : readApart(read, parts, reading, depth);
  reading.budget.spend(shared.cost);
  if (!isKnown && !isIndependent(shared, parts, reading)) return read(parts, reading, depth);
  if (!known) append(byFirstSchema, first, shared);
  for (const schema of shared.followed) reading.followed.add(schema);
  return copyOf(shared.node);
}

/** The limit on nesting counts the references on the way to a part. */
function areAlike(a: readonly Part[], b: readonly Part[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ schema, via }, at) => schema === b[at]?.schema && via.length === b[at].via.length)
  );
}

/** Read as part of no binding, the node is the same whichever asks first. */
function readApart(read: ReadNode, parts: readonly Part[], { file, library }: Reading, depth: number): SharedNode {
  const apart = startReading({ ...file, id: '' }, library);
  const node = read(parts, apart, depth);
  return { parts, depth, node, followed: [...apart.followed], cost: apart.budget.spent };
}

/** A reference back to the binding, or to a schema above the node, makes the node depend on where it stands. */
function isIndependent({ followed }: SharedNode, parts: readonly Part[], reading: Reading): boolean {
  return followed.every((schema) => !isOwn({ schema }, reading) && parts.every(({ via }) => !via.includes(schema)));
}

/** Each binding gives its own keys and marks to nodes, rows and rules. */
function copyOf(node: BindingNode): BindingNode {
  const copy = { ...node, properties: node.properties.map((row) => ({ ...row })), children: node.children.map(copyOf) };
  if (node.nodeRules) copy.nodeRules = node.nodeRules.map((rule) => ({ ...rule }));
  if (node.rules) copy.rules = node.rules.map((rule) => ({ ...rule }));
  return copy;
}
