import { unwrap } from '../../../prose/lines.ts';
import { isGeneric } from '../compatibles/mentions.ts';
import type { Evidence, ExampleNode } from '../evidence.ts';
import { depthOf, describesNode, type Entries, type Entry } from '../layout/entry.ts';
import { hasVendor } from '../names.ts';
import type { Draft } from './drafts.ts';
import { type Lead, wordsOf } from './leads.ts';
import { subjectOf } from './node-words.ts';

/** A list of entries, with what tells which node it describes. */
export interface List {
  lead: Lead;
  /** Of its first entry. */
  depth: number;
  /** Of its own properties, without those of nodes listed in it. */
  names: string[];
  hasCompatible: boolean;
  /** What its caption or heading is about. */
  subject: string[];
  /** The example nodes that fit it best. */
  shownBy: ExampleNode[];
  /** The example nodes that set any of its telling names. */
  partlyShownBy: ExampleNode[];
  /** The examples set fewer than half of its properties. */
  isBarelyShown: boolean;
}

/** Names that so many nodes have that they tell none apart. */
const EVERYWHERE = /^(?:reg|compatible|interrupts|clocks|clock-names|#address-cells|#size-cells)$/;
const MOST_EXAMPLE_NODES = 120;

/** Collects what is known of a list. */
export function describeList(lead: Lead, entries: Entries, evidence: Evidence): List {
  const depth = depthOf(entries[0]);
  const own = entries.filter((entry) => depthOf(entry) <= depth + 1 && !describesNode(entry, evidence));
  const names = own.flatMap(({ head }) => head.names);
  const compatible = own.find(({ head }) => head.names[0] === 'compatible');
  const shownBy = (compatible && claimantsOf(compatible, evidence)) ?? holdersOf(names, evidence);
  return {
    lead,
    depth,
    names,
    hasCompatible: compatible !== undefined,
    subject: subjectOfLead(lead),
    shownBy: shownBy.slice(0, MOST_EXAMPLE_NODES),
    partlyShownBy: [...new Set(names.filter(isDistinctive).flatMap((name) => evidence.holders.get(name) ?? []))],
    isBarelyShown: names.filter((name) => evidence.holders.has(name)).length * 2 < names.length,
  };
}

/** Whether a name helps to tell one node from another. */
export function isDistinctive(name: string): boolean {
  return !EVERYWHERE.test(name);
}

/** Whether a list describes again a property that a node has. */
export function repeats({ names }: List, draft: Draft): boolean {
  return names.some((name) => draft.names.has(name));
}

/** Whether a list's caption has a node's name in it. */
export function isNamedBy({ subject }: List, { node }: Draft): boolean {
  const words = subjectOf(node.name ?? '');
  return words.length > 0 && words.every((word) => subject.includes(word));
}

function subjectOfLead({ label, heading, caption = '' }: Lead): string[] {
  const captioned = label || !heading ? subjectOf(caption) : [];
  return captioned.length === 0 && heading ? subjectOf(wordsOf(heading)) : captioned;
}

/** The example nodes with one of an entry's strings. A template says nothing: its strings are not there to look up. */
function claimantsOf({ lines }: Entry, { claimants }: Evidence): ExampleNode[] | undefined {
  const all = unwrap(lines.slice(0, 80)).match(/[\w,.+-]+/g) ?? [];
  const words = new Set(all.some(hasVendor) ? all.filter((word) => !isGeneric(word)) : all);
  const found = new Set([...words].flatMap((word) => claimants.get(word) ?? claimants.get(word.slice(0, -1)) ?? []));
  return found.size === 0 && /[<*]/.test(unwrap(lines.slice(0, 4))) ? undefined : [...found];
}

/** The example nodes that set the most of these properties. */
function holdersOf(names: readonly string[], { holders }: Evidence): ExampleNode[] {
  const scores = new Map<ExampleNode, number>();
  for (const name of new Set(names)) {
    for (const node of holders.get(name) ?? []) scores.set(node, (scores.get(node) ?? 0) + 1);
  }
  const best = [...scores.values()].reduce((most, score) => Math.max(most, score), 0);
  const isSure = best * 2 > names.length || names.some((name) => holders.has(name) && isDistinctive(name));
  return isSure ? [...scores.keys()].filter((node) => scores.get(node) === best) : [];
}
