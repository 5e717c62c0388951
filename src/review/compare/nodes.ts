import type { BindingNode, Property } from '../../model/binding.ts';
import { allNodes } from '../../model/walk.ts';
import type { Change, Difference } from '../change.ts';
import { compareByCase, compatiblesWith } from './cases.ts';
import { type Comparison, comparisonOf } from './comparison.ts';
import { compareConstraints, comparePresence, compareProperty } from './facts.ts';
import { asMember, nodeRemoval, propertyAddition, propertyRemoval } from './membership.ts';
import type { Pair } from './pair.ts';

type Subject = Pick<Property, 'anchor' | 'inheritedFrom'> & { name?: string };

/** How the nodes of a pair and their properties differ. */
export function compareNodes(pair: Pair): Change[] {
  const comparison = comparisonOf(pair);
  const { oldNodes, newNodes, exactness } = comparison;
  const paired = compareTrees(pair.after.nodes, comparison);
  // A schema names its nodes, so one that comes or goes is a single change. Text only has their properties.
  if (exactness === 'exact') return paired;
  const empty: BindingNode = { role: 'child', properties: [], children: [] };
  const added = allNodes(pair.after.nodes).filter((node) => !oldNodes.has(node));
  const removed = allNodes(pair.before.nodes).filter((old) => !newNodes.has(old));
  return [
    ...paired,
    ...added.flatMap((node) => compareProperties(empty, node, node, comparison)),
    ...removed.flatMap((old) => compareProperties(old, empty, old, comparison)),
  ];
}

/** Each node is compared for the compatibles that allow it, and its parents, on both sides. */
function compareTrees(nodes: BindingNode[], comparison: Comparison): Change[] {
  return nodes.flatMap((node) => {
    const old = comparison.oldNodes.get(node);
    const all = comparison.compatibles;
    const forbidding = new Set([old ?? node, node].flatMap((side) => compatiblesWith('forbidden', side, all)));
    if (forbidding.size > 0 && forbidding.size === new Set(all).size) return [];
    const within =
      forbidding.size > 0 ? { ...comparison, compatibles: all.filter((name) => !forbidding.has(name)) } : comparison;
    return [...(old ? compareNode(old, node, within) : []), ...compareTrees(node.children, within)];
  });
}

function compareNode(old: BindingNode, node: BindingNode, comparison: Comparison): Change[] {
  const { exactness, oldNodes, newNodes, compatibles } = comparison;
  const properties = compareProperties(old, node, node, comparison);
  if (exactness !== 'exact') return properties;
  const children = node.children.flatMap((child) => {
    const oldChild = oldNodes.get(child);
    const differences = oldChild
      ? compareByCase(oldChild, child, compatibles, (a, b) => comparePresence(a, b, exactness))
      : propertyAddition(asMember(child), old, node, comparison);
    return locate(differences.map(aboutNode), child, node, comparison);
  });
  const removed = old.children
    .filter((child) => !newNodes.has(child))
    .flatMap((child) => {
      const differences = nodeRemoval(child, old, node, comparison).map(aboutNode);
      return locate(differences, { ...child, anchor: undefined }, node, comparison);
    });
  const rules = compareConstraints(old, node, exactness);
  return [...properties, ...children, ...removed, ...locate(rules, { ...node, name: undefined }, node, comparison)];
}

function compareProperties(old: BindingNode, node: BindingNode, holder: BindingNode, comparison: Comparison): Change[] {
  const [olds, news] = [propertiesByName(old), propertiesByName(node)];
  const current = [...news.values()].flatMap((property) => {
    const before = olds.get(property.name);
    const differences = before
      ? compareProperty(before, property, comparison)
      : propertyAddition(property, old, node, comparison);
    return locate(differences, property, holder, comparison);
  });
  const removed = [...olds.values()]
    .filter(({ name }) => !news.has(name))
    .flatMap((property) => {
      const differences = propertyRemoval(property, old, node, comparison);
      return locate(differences, { ...property, anchor: undefined }, holder, comparison);
    });
  return [...current, ...removed];
}

/** `compatible` is left out: its values are compared as the binding's compatibles. */
function propertiesByName({ properties }: BindingNode): Map<string, Property> {
  const rows = properties.filter(({ name }) => name !== 'compatible');
  return new Map(rows.map((property) => [property.name, property]));
}

function aboutNode(difference: Difference): Difference {
  return { ...difference, aspect: 'node' };
}

function locate(differences: Difference[], subject: Subject, holder: BindingNode, comparison: Comparison): Change[] {
  return differences.map(({ kind, aspect, before, after, breaking, compatibles }) => ({
    binding: comparison.after.id,
    kind,
    aspect,
    name: subject.name,
    before,
    after,
    breaking,
    node: holder.role === 'main' ? undefined : (holder.name ?? holder.title ?? `a ${holder.role} node`),
    anchor: subject.anchor,
    compatibles,
    inheritedFrom: subject.inheritedFrom ?? holder.inheritedFrom,
  }));
}
