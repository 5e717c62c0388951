import type { Binding, BindingNode, Compatible } from '../../model/binding.ts';
import { attachedMemory, remembered } from '../../model/collections.ts';
import { nodeFor } from '../../model/described-node.ts';
import { substituteFor } from '../../model/implicit.ts';
import { childrenInProse, membersNamed } from '../../model/members.ts';
import { entryFor, narrowedNode } from '../../model/narrow.ts';
import type { NodeFacts } from '../../model/rules/holds.ts';
import { appliesTo, isForbiddenOn } from '../../model/rules/presence.ts';
import type { NodeSubject } from './subject.ts';

/** A node of a binding that speaks of a node in some source. Several may, and then all their rules hold. */
export interface Governor {
  binding: Binding;
  /** Narrowed to the compatibles on the way to it. */
  node: BindingNode;
  /** The string by which the binding was found, and its entry there. */
  compatible?: { name: string; entry: Compatible };
  /** The governor of the parent node, where this is a child of that one. */
  parent?: Governor;
  /** It may not be meant for this node, so it gives rows and no findings. */
  isGuess?: boolean;
  /** The node's `compatible` is none of the binding's lists, so what depends on that is in doubt. */
  isMisnamed?: boolean;
  /** It is for nearly every node, and so not this node's own binding. */
  isCommon?: boolean;
  /** Its page leaves it to another. */
  isLinked?: boolean;
}

const narrowings = attachedMemory<BindingNode, Map<string, BindingNode>>();

/** The governor of a node that has one of a binding's compatibles. */
export function byCompatible(binding: Binding, name: string, subject: NodeSubject): Governor | undefined {
  const entry = entryFor(binding, name);
  const general = entry && nodeFor(binding, entry);
  if (!entry || !general) return undefined;
  // Cases are worked out for the binding's own lists. One that takes any list with one of its strings has none for two.
  const chains = [entry.fallbacks ?? [], ...(entry.otherFallbacks ?? [])].flat();
  const isMixed =
    binding.exact &&
    chains.length === 0 &&
    subject.compatibles.some((other) => other !== name && isListed(other, binding));
  const node = narrowed(binding, general, entry.name);
  const fits = hasFittingCompatible(node, subject);
  return { binding, node: isMixed && fits ? general : node, compatible: { name, entry }, isMisnamed: isMixed || !fits };
}

function isListed(name: string, binding: Binding): boolean {
  const entry = entryFor(binding, name);
  return entry !== undefined && entry.node === undefined;
}

/** The governor of a node that a binding's `select` picks. */
export function bySelect(binding: Binding, subject: NodeSubject): Governor | undefined {
  const name = subject.compatibles.find((each) => isListed(each, binding));
  const [node] = binding.nodes;
  if (name !== undefined) return byCompatible(binding, name, subject);
  return node && { binding, node, isMisnamed: binding.compatibles.length > 0 };
}

/** The governors that a node has as a child of one that `parent` governs. */
export function byParent(parent: Governor, subject: NodeSubject): Governor[] {
  const { binding } = parent;
  const above = subject.parent();
  if (!above) return [];
  if (!binding.exact) return inProse(parent, subject);
  const found = membersNamed(parent.node, subject.node.name).children.flatMap((child): Governor[] => {
    const applies = appliesTo(child, above);
    if (applies === false || isForbiddenOn(child, above).answer) return [];
    const own = subject.compatibles.map((name) => entryFor(binding, name)).find((entry) => entry?.node !== undefined);
    const node = own ? narrowed(binding, child, own.name) : child;
    const isUnsettled = applies === undefined || (parent.isMisnamed && child.cases !== undefined);
    // What the core asks of a root's children holds for a board, and not for a sketch of one.
    const isGuess = parent.isGuess || isUnsettled || (above.node.name === '/' && above.compatibles.length === 0);
    const isMisnamed = parent.isMisnamed || !hasFittingCompatible(node, subject);
    return [{ ...parent, node, parent, isGuess, isMisnamed, isLinked: parent.isLinked || child.linked }];
  });
  return found.flatMap((governor) => [governor, ...repeatedBy(governor)]);
}

/** A node as a binding's conditions see it: where that lists only `interrupts`, its other form counts too. */
export function factsFor({ node }: Governor, subject: NodeSubject): NodeFacts {
  const substitute = substituteFor('interrupts') ?? '';
  if (!subject.node.properties.has(substitute) || node.properties.some(({ name }) => name === substitute))
    return subject;
  return {
    compatibles: subject.compatibles,
    isWhole: subject.isWhole,
    parent: () => subject.parent(),
    names: () => subject.names(),
    has: (name) => subject.hasAnyFormOf(name),
    fits: (name, shape) => subject.fits(name === 'interrupts' && !subject.has(name) ? substitute : name, shape),
  };
}

/** A node that can hold its own kind has the rows of one above it. The model does not say of which. */
function repeatedBy(governor: Governor): Governor[] {
  const above: Governor[] = [];
  if (governor.node.nodeRules?.some(({ kind }) => kind === 'recursive'))
    for (let each = governor.parent; each; each = each.parent) above.push({ ...each, isGuess: true });
  return [...new Map(above.map((each) => [each.node, each])).values()].slice(0, 3);
}

/** A child with a compatible has a binding of its own, and the root's binding says nothing of a board's nodes. */
function inProse(parent: Governor, { node, compatibles }: NodeSubject): Governor[] {
  if (compatibles.length > 0 || node.parent?.name === '/') return [];
  const fitting = childrenInProse(parent.node, node.name);
  const isGuess = parent.isGuess || fitting.length !== 1 || fitting[0]?.name === undefined;
  // Prose often lists a child's properties with its parent's.
  return (fitting.length > 0 ? fitting : [parent.node]).map((child) => ({ ...parent, node: child, parent, isGuess }));
}

function narrowed(binding: Binding, node: BindingNode, name: string): BindingNode {
  return remembered(
    remembered(narrowings, node, () => new Map()),
    name,
    () => narrowedNode(binding, node, name),
  );
}

function hasFittingCompatible(node: BindingNode, subject: NodeSubject): boolean {
  const shape = membersNamed(node, 'compatible').rows[0]?.shape;
  return !shape || subject.fits('compatible', shape) !== false;
}
