import type { Queries } from '../catalog/queries.ts';
import type { ParsedExample } from '../dts/parse-example.ts';
import { compatiblesOf, type DtsNode } from '../dts/tree.ts';
import type { Binding, BindingNode, Compatible, Example } from '../model/binding.ts';
import { nodeFor } from '../model/described-node.ts';
import { matchesPattern } from '../model/match.ts';
import { entryFor, narrowedNode } from '../model/narrow.ts';
import { lookalike } from './spelling.ts';

/** A node of an example that the binding should describe. */
export interface Device {
  node: DtsNode;
  example: Example;
  /** What the binding says of it, narrowed to its compatible. Left out where it is not plain which part applies. */
  described?: BindingNode;
  /** The device that it is a part of, where it has no compatible of its own. */
  parent?: Device;
  /** Its compatible is in no binding, and looks like this one. */
  meant?: Compatible;
}

/** Each node is looked up among all the compatibles, so their number is bounded to keep time linear. */
const MOST_NODES = 500;
const MOST_FALLBACKS = 8;

/** The nodes that have one of the binding's compatibles, and the nodes below them that have none. */
export function findDevices(examples: readonly ParsedExample[], binding: Binding, catalog: Queries): Device[] {
  const devices: Device[] = [];
  let visited = 0;
  const visit = (node: DtsNode, example: Example, parent?: Device): void => {
    if (++visited > MOST_NODES) return;
    const hasCompatible = node.properties.some(({ name }) => name === 'compatible');
    const found = hasCompatible ? byCompatible(node, parent, binding, catalog) : parent && byParent(node, parent);
    const device = found && { node, example, ...found };
    if (device) devices.push(device);
    for (const child of node.children) visit(child, example, device);
  };
  for (const { root, example } of examples) visit(root, example);
  return devices;
}

type Match = Omit<Device, 'node' | 'example'>;

function byCompatible(
  node: DtsNode,
  parent: Device | undefined,
  binding: Binding,
  catalog: Queries,
): Match | undefined {
  const [name] = compatiblesOf(node);
  if (name === undefined) return undefined;
  const entry = entryFor(binding, name);
  if (entry) return { described: describe(binding, entry, name) };
  const meant = lookalike(name, binding.compatibles);
  // A core inside its wrapper often differs from it only by vendor.
  if (meant && parent && compatiblesOf(parent.node).includes(meant.name)) return undefined;
  const isOurs =
    meant !== undefined ||
    compatiblesOf(node)
      .slice(1, MOST_FALLBACKS)
      .some((fallback) => entryFor(binding, fallback));
  return isOurs && catalog.claimsOn(name).length === 0 ? { meant } : undefined;
}

function describe(binding: Binding, entry: Compatible, name: string): BindingNode | undefined {
  const general = nodeFor(binding, entry);
  return general && narrowedNode(binding, general, name);
}

/** A label inside a node (`&uart0 { … }`) is another device, and what stands below `/` is a whole board. */
function byParent(node: DtsNode, parent: Device): Match | undefined {
  if (node.name.startsWith('&') || parent.node.name === '/') return undefined;
  const fitting = parent.described?.children.filter((child) => isNamed(node, child)) ?? [];
  return { parent, described: fitting.length === 1 ? fitting[0] : undefined };
}

function isNamed(node: DtsNode, { name, pattern }: BindingNode): boolean {
  if (name === node.name) return true;
  return pattern ? matchesPattern(pattern, node.name) : name?.replace(/@N$/, '@') === node.name.replace(/@.*/, '@');
}
