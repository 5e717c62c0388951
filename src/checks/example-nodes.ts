import type { Queries } from '../catalog/queries.ts';
import { mergeBoard, nodesBelow } from '../dts/board.ts';
import type { ParsedExample } from '../dts/parse-example.ts';
import type { DtsNode } from '../dts/tree.ts';
import type { Binding, Compatible } from '../model/binding.ts';
import { attachedMemory } from '../model/collections.ts';
import { vendorOf } from '../model/names.ts';
import { entryFor } from '../model/narrow.ts';
import { holds } from '../model/rules/holds.ts';
import { byCompatible, byParent, bySelect, type Governor } from './node/governor.ts';
import { type NodeSubject, subjectOf } from './node/subject.ts';
import { lookalike } from './spelling.ts';

/** A node of an example that the binding should describe. */
export interface ExampleNode {
  subject: NodeSubject;
  governors: Governor[];
  /** Its compatible is in no binding, and looks like this one. */
  meant?: Compatible;
}

/** Each node is looked up among all the compatibles, so their number is bounded to keep time linear. */
const MOST_NODES = 500;
const MOST_FALLBACKS = 8;
/** The checks and then the page ask for those of the same example. */
const known = attachedMemory<DtsNode, { nodes: Binding['nodes']; found: ExampleNode[] }>();

/** The nodes of an example that its own binding governs. Other devices are only there for context. */
export function nodesOfExample(example: ParsedExample, binding: Binding, catalog: Queries): ExampleNode[] {
  const earlier = known.get(example.root);
  if (earlier?.nodes === binding.nodes) return earlier.found;
  const source = { board: mergeBoard(example) };
  const found = new Map<NodeSubject | undefined, ExampleNode>();
  for (const node of nodesBelow(source.board.tops).slice(0, MOST_NODES)) {
    const subject = subjectOf(node, source);
    const above = found.get(subject.parent());
    const inherited = above?.governors.flatMap((parent) => byParent(parent, subject)) ?? [];
    const { governor, meant } =
      inherited.length > 0 && subject.compatibles.length === 0 ? {} : ownGovernor(subject, above, binding, catalog);
    const own = governor && !(governor.node.role === 'child' && inherited.length > 0) ? [governor] : [];
    if (own.length + inherited.length > 0) found.set(subject, { subject, governors: [...own, ...inherited], meant });
  }
  known.set(example.root, { nodes: binding.nodes, found: [...found.values()] });
  return [...found.values()];
}

function ownGovernor(
  subject: NodeSubject,
  above: ExampleNode | undefined,
  binding: Binding,
  catalog: Queries,
): { governor?: Governor; meant?: Compatible } {
  const [name, ...fallbacks] = subject.compatibles;
  const { select } = binding;
  if (typeof select === 'object' && select.kind !== 'not' && holds(select, subject))
    return { governor: bySelect(binding, subject) };
  if (name === undefined) return {};
  const entry = entryFor(binding, name);
  // A schema that lists "syscon" after its own strings is not about every node that has that one.
  const isBorrowed = binding.exact && entry && (entry.fallbackOnly || entry.node !== undefined) && !vendorOf(name);
  const listed = isBorrowed ? undefined : byCompatible(binding, name, subject);
  // The validator does not apply a schema whose `select` passes the node over.
  const isGuess = typeof select === 'object' && entry?.node === undefined && holds(select, subject) === false;
  if (entry) return { governor: listed && { ...listed, isGuess } };
  const meant = lookalike(name, binding.compatibles);
  // A core inside its wrapper often differs from it only by vendor.
  if (meant && above?.subject.compatibles.includes(meant.name)) return {};
  const ours = meant?.name ?? fallbacks.slice(0, MOST_FALLBACKS).find((fallback) => entryFor(binding, fallback));
  const governor =
    ours !== undefined && catalog.claimsOn(name).length === 0 ? byCompatible(binding, ours, subject) : undefined;
  return governor ? { governor: { ...governor, isGuess: true }, meant } : {};
}
