import type { Binding, BindingNode, Compatible, Property } from '../model/binding.ts';
import { nodeFor } from '../model/described-node.ts';
import { titleOf } from '../model/names.ts';
import { allProperties } from '../model/walk.ts';
import { summaryOf } from '../model/wording.ts';
import { bareName } from './addresses.ts';

/** What the catalog needs to know of a binding, so that it can link all of a tree without opening any. */
export interface Summary
  extends Pick<
    Binding,
    'id' | 'file' | 'format' | 'exact' | 'partial' | 'pointer' | 'catchAll' | 'builtIn' | 'select'
  > {
  title: string;
  /** The start of its description, on one line. */
  summary: string;
  compatibles: CompatibleSummary[];
  /** It has a `select`, and may require something of the nodes that this picks. */
  demands?: boolean;
  /** The ids of the schemas that it builds on. */
  extended: string[];
  /** The bindings that its prose points to, as it writes them. */
  mentions: string[];
}

export interface CompatibleSummary
  extends Pick<Compatible, 'name' | 'match' | 'fallbackOnly' | 'selected' | 'deprecated' | 'node'> {
  /** The start of its own description. */
  summary?: string;
  /** It belongs to another node than the binding's first. */
  hasLaterNode?: true;
}

/** A binding's first row for a property that it names itself. */
export interface Definition
  extends Pick<Binding, 'id' | 'format' | 'builtIn'>,
    Pick<Property, 'name' | 'anchor' | 'presence' | 'type' | 'typeFrom' | 'inheritedFrom'> {
  /** The start of the author's description. */
  summary?: string;
}

/** Sums up a binding that has its anchors. */
export function summarise(binding: Binding): Summary {
  const { id, file, format, exact, partial, pointer, catchAll, builtIn, select, references = [] } = binding;
  return {
    id,
    file,
    format,
    exact,
    partial,
    pointer,
    catchAll,
    builtIn,
    select,
    title: titleOf(binding),
    summary: summaryOf(binding.description),
    compatibles: binding.compatibles.map((compatible) => compatibleSummary(compatible, binding)),
    demands: select ? binding.nodes.slice(0, 1).some(mayRequire) : undefined,
    extended: references.flatMap(({ kind, target }) => (kind === 'extends' ? (target ?? []) : [])),
    mentions: references.flatMap(({ kind, text }) => (kind === 'mentions' ? text : [])),
  };
}

function compatibleSummary(compatible: Compatible, binding: Binding): CompatibleSummary {
  const { name, match, fallbackOnly, selected, deprecated, node, description } = compatible;
  const described = nodeFor(binding, compatible);
  const summary = description === undefined ? undefined : summaryOf(description);
  return {
    name,
    match,
    fallbackOnly,
    selected,
    deprecated,
    node,
    summary,
    hasLaterNode: (described && described !== binding.nodes[0]) || undefined,
  };
}

function mayRequire({ properties, children, nodeRules = [] }: BindingNode): boolean {
  return (
    [...properties, ...children].some(({ presence }) => presence === 'required' || presence === 'conditional') ||
    nodeRules.some(({ kind }) => kind === 'choice')
  );
}

/** The properties that a binding names itself. */
export function definitionsIn(binding: Binding): Definition[] {
  const { id, format, builtIn } = binding;
  const found = new Map<string, Definition>();
  for (const row of allProperties(binding)) {
    const { name, anchor, presence, type, typeFrom, inheritedFrom } = row;
    const isOnlyInherited = inheritedFrom !== undefined && row.line === undefined;
    const earlier = found.get(bareName(name));
    if (row.match || isOnlyInherited || (earlier && earlier.presence !== 'forbidden')) continue;
    const summary = (!row.descriptionFrom && summaryOf(row.description)) || undefined;
    found.set(bareName(name), { id, format, builtIn, name, anchor, presence, type, typeFrom, inheritedFrom, summary });
  }
  return [...found.values()];
}
