import type { BindingNode } from '../../model/binding.ts';
import { append } from '../../model/collections.ts';
import { type Reading, startReading } from './reading.ts';
import { isOwn, type Part } from './rules/parts.ts';
import type { Schema } from './source/schema.ts';

interface SharedNode {
  parts: Place[];
  node: BindingNode;
  followed: Schema[];
  cost: number;
}

/** A schema, and how deep in references it was reached, which the limit on nesting counts. */
type Place = [schema: Schema, references: number];

const byFirstSchema = new WeakMap<Schema, SharedNode[]>();

/**
 * The child node that `read` makes of some parts. Nearly half of a tree's nodes come unchanged from a few common
 * schemas, and each of those is worked out once.
 */
export function inheritedOnce(
  parts: readonly Part[],
  reading: Reading,
  read: (reading: Reading) => BindingNode,
): BindingNode {
  const first = parts[0]?.schema;
  if (!first || parts.some((part) => part.guards.length > 0 || isOwn(part, reading))) return read(reading);
  const isAlike = (shared: SharedNode): boolean =>
    shared.parts.length === parts.length &&
    shared.parts.every(
      ([schema, references], at) => schema === parts[at]?.schema && references === parts[at].via.length,
    );
  let shared = byFirstSchema.get(first)?.find(isAlike);
  if (!shared) {
    shared = readApart(parts, reading, read);
    if (isIndependent(shared, parts, reading)) append(byFirstSchema, first, shared);
  }
  if (!isIndependent(shared, parts, reading)) return read(reading);
  reading.budget.spend(shared.cost);
  for (const schema of shared.followed) reading.followed.add(schema);
  return copyOf(shared.node);
}

/** A reading that owns no schema keeps the node the same, whichever binding asks first. */
function readApart(
  parts: readonly Part[],
  { file, library }: Reading,
  read: (reading: Reading) => BindingNode,
): SharedNode {
  const apart = startReading({ ...file, id: '' }, library);
  const node = read(apart);
  return {
    parts: parts.map(({ schema, via }) => [schema, via.length]),
    node,
    followed: [...apart.followed],
    cost: apart.budget.spent,
  };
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
