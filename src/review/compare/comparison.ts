import type { Binding, BindingNode } from '../../model/binding.ts';
import { remembered } from '../../model/collections.ts';
import { type Matchable, matchesPattern } from '../../model/match.ts';
import { allNodes } from '../../model/walk.ts';
import { sharedCompatibles } from './compatibles.ts';
import { type Names, namesOf } from './names.ts';
import type { Pair } from './pair.ts';
import { type NodePairs, pairNodes } from './pair-nodes.ts';
import { proseOf } from './prose.ts';

/** What is known of a pair as a whole while its nodes are compared. The costly parts are made on first use. */
export interface Comparison extends Pair, NodePairs {
  /** Those that both sides have, and that may have the node in hand. */
  compatibles: string[];
  /** Some node of the new binding leaves properties to other schemas. */
  hasOpenNode: boolean;
  /** The names of the properties and child nodes in a node, or anywhere in a binding. */
  namesIn(scope: Binding | BindingNode): Names;
  /** Every word of a binding's prose and examples. */
  wordsIn(binding: Binding): Set<string>;
}

/** Starts the comparison of a pair by matching its nodes. */
export function comparisonOf(pair: Pair): Comparison {
  return {
    ...pair,
    ...pairNodes(pair),
    compatibles: sharedCompatibles(pair),
    hasOpenNode: allNodes(pair.after.nodes).some(isOpen),
    namesIn: remembering((scope) => namesOf(('nodes' in scope ? allNodes(scope.nodes) : [scope]).flatMap(membersOf))),
    wordsIn: remembering(wordsOf),
  };
}

/** A child node's name, as a board file must match it. */
export function nameOfNode({ name = '', pattern }: BindingNode): Matchable {
  return pattern === undefined ? { name } : { name: pattern, match: 'pattern' };
}

/** The node may have properties that it does not list. */
export function isOpen({ open, seeAlso = [] }: BindingNode): boolean {
  return open === true || seeAlso.length > 0;
}

/** Such a child stands for any node, and must not be taken to cover a property. */
export function takesAnyName({ pattern }: BindingNode): boolean {
  return pattern !== undefined && matchesPattern(pattern, 'any,name');
}

function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => remembered(known, key, () => compute(key));
}

function membersOf({ properties, children }: BindingNode): Matchable[] {
  return [...properties, ...children.filter((child) => !takesAnyName(child)).map(nameOfNode)];
}

function wordsOf(binding: Binding): Set<string> {
  const descriptions = allNodes(binding.nodes).flatMap((node) => node.properties.map((row) => row.description ?? ''));
  const texts = [...proseOf(binding), ...descriptions, ...binding.examples.map(({ code }) => code)];
  return new Set(texts.flatMap((text) => text.match(/#?\w+(?:[,.+-]\w+)*/g) ?? []));
}
