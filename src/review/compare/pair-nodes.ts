import type { BindingNode } from '../../model/binding.ts';
import { nodeFor } from '../../model/described-node.ts';
import { allNodes } from '../../model/walk.ts';
import { pairByLikeness } from './likeness.ts';
import type { Pair } from './pair.ts';

/** The old node of each new one, and the other way round. */
export interface NodePairs {
  oldNodes: Map<BindingNode, BindingNode>;
  newNodes: Map<BindingNode, BindingNode>;
}

/** Finding a compatible's node takes a walk of the binding, so only so many are looked up. */
const MOST_DEVICES = 200;

/** Matches the nodes of a pair: by a compatible, by name among siblings, or by content. */
export function pairNodes(pair: Pair): NodePairs {
  const { before, after } = pair;
  const pairs: NodePairs = { oldNodes: new Map(), newNodes: new Map() };
  // Within one schema, names are the surer guide.
  const devices = before.id === after.id && before.exact ? [] : devicesOf(pair);
  join(devices, pairs);
  // A device that became a child, or was one, says nothing of the other nodes around it.
  const isRerooted = devices.length > 0 && devices.every(([old, node]) => old.role !== node.role);
  if (isRerooted && before.id !== after.id) return pairs;
  pairSiblings(before.nodes, after.nodes, pairs);
  // Text does not always show how nodes nest, so what is left may match at any depth.
  pairByContent(allNodes(before.nodes), allNodes(after.nodes), 0.5, pairs);
  return pairs;
}

/** The old and the new node that each shared compatible belongs to. */
function devicesOf({ before, after }: Pair): [BindingNode, BindingNode][] {
  const olds = new Map(before.compatibles.map((compatible) => [compatible.name, compatible]));
  const shared = after.compatibles.filter(({ name, fallbackOnly }) => !fallbackOnly && olds.has(name));
  return shared.slice(0, MOST_DEVICES).flatMap((compatible): [BindingNode, BindingNode][] => {
    const [old, node] = [nodeFor(before, olds.get(compatible.name) ?? compatible), nodeFor(after, compatible)];
    return old && node ? [[old, node]] : [];
  });
}

/** Pairs those that are still free, and then their children. */
function join(found: Iterable<[BindingNode, BindingNode]>, pairs: NodePairs): void {
  const joined: [BindingNode, BindingNode][] = [];
  for (const [old, node] of found) {
    if (pairs.newNodes.has(old) || pairs.oldNodes.has(node)) continue;
    pairs.newNodes.set(old, node);
    pairs.oldNodes.set(node, old);
    joined.push([old, node]);
  }
  for (const [old, node] of joined) pairSiblings(old.children, node.children, pairs);
}

function pairSiblings(before: BindingNode[], after: BindingNode[], pairs: NodePairs): void {
  const oldByKey = Map.groupBy(before, keyOf);
  for (const [key, namesakes] of Map.groupBy(after, keyOf)) pairNamesakes(oldByKey.get(key) ?? [], namesakes, pairs);
  pairByContent(before, after, 0.4, pairs);
}

/** Nodes of one name are told apart by their content, and what is left by its order. */
function pairNamesakes(before: BindingNode[], after: BindingNode[], pairs: NodePairs): void {
  if (before.length > 1 || after.length > 1) pairByContent(before, after, 0.3, pairs);
  const [olds, news] = unpaired(before, after, pairs);
  if (olds.length === news.length) join(new Map(olds.map((old, index) => [old, news[index] ?? old])), pairs);
}

function pairByContent(before: BindingNode[], after: BindingNode[], least: number, pairs: NodePairs): void {
  const alike = pairByLikeness(...unpaired(before, after, pairs), {
    featuresOf: (node) => [
      `title ${node.title ?? node.name}`,
      ...node.properties.filter((own) => node.inheritedFrom || !own.inheritedFrom).map(({ name }) => name),
    ],
    accepts: (a, b, likeness) => (a.role === 'client') === (b.role === 'client') && likeness >= least,
  });
  join(alike, pairs);
}

function unpaired(before: BindingNode[], after: BindingNode[], pairs: NodePairs): [BindingNode[], BindingNode[]] {
  return [before.filter((old) => !pairs.newNodes.has(old)), after.filter((node) => !pairs.oldNodes.has(node))];
}

function keyOf({ role, name, pattern }: BindingNode): string {
  return role === 'main' ? role : `${role} ${name ?? pattern ?? ''}`;
}
