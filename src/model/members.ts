import type { BindingNode, Property } from './binding.ts';
import { append, attachedMemory, remembered } from './collections.ts';
import { isImplied, standsFor } from './implicit.ts';
import { matches, matchesPattern } from './match.ts';
import { requiredText } from './required-text.ts';

/** Stands for `additionalProperties`, which is about every name that is not listed. */
export const ANY_NAME = '.*';

interface Members {
  rows: Property[];
  children: BindingNode[];
}

interface Index {
  byName: Map<string, Property[]>;
  patterns: Property[];
  known: Map<string, Members>;
}

/** A macro that was not expanded stands for some number. */
const MACRO_AS_ADDRESS = /@[A-Z][A-Z\d]*_\w+$/;
const NO_MEMBERS: Members = { rows: [], children: [] };
const particular = new Map<string, boolean>();
const indexes = attachedMemory<BindingNode, Index>();

/** The rows and the children of a node that speak of a name in a board file: those that name it, and then patterns. */
export function membersNamed(node: BindingNode, written: string): Members {
  const index = remembered(indexes, node, () => indexOf(node));
  const isPlain = index.patterns.length + node.children.length === 0;
  if (isPlain && !index.byName.has(written) && standsFor(written) === undefined) return NO_MEMBERS;
  return remembered(index.known, written, () => {
    const name = written.replace(MACRO_AS_ADDRESS, '@0');
    const named = index.byName.get(name) ?? index.byName.get(standsFor(name) ?? '') ?? [];
    const rows = [...named, ...index.patterns.filter((row) => matches(row, name))];
    const children = node.children.filter((child) => child.role === 'child' && isNamed(child, name));
    const listed = {
      rows: rows.filter((row) => row.name !== ANY_NAME),
      children: children.filter(({ pattern }) => pattern !== ANY_NAME),
    };
    const isListed = listed.rows.length + listed.children.length > 0 || isImpliedIn(node, name);
    return isListed ? listed : { rows, children };
  });
}

/** The children that prose may mean by a name: by a template or without the unit address, or else those with no name. */
export function childrenInProse(node: BindingNode, written: string): BindingNode[] {
  const children = node.children.filter(({ role }) => role === 'child');
  const named = children.filter(
    ({ name }) =>
      name !== undefined && (matches({ name, match: 'template' }, written) || name === written.split('@')[0]),
  );
  return named.length > 0 ? named : children.filter(({ name }) => name === undefined);
}

/** Whether dt-schema lets a node have a property that has no row there. */
export function isImpliedIn(node: BindingNode, name: string): boolean {
  const lists = (other: string): boolean => node.properties.some((row) => row.name === other);
  // A binding that lists this one has to list all of its family that it allows.
  if (name.startsWith('assigned-clock-') && node.closedBy === 'additionalProperties' && lists('assigned-clocks'))
    return false;
  return isImplied(name, lists);
}

/** Whether a row is about some names in particular, unlike a pattern that takes nearly any. */
export function isParticular({ name, match }: Property): boolean {
  return match !== 'pattern' || remembered(particular, name, () => requiredText(name).length > 1);
}

function indexOf({ properties }: BindingNode): Index {
  const index: Index = { byName: new Map(), patterns: [], known: new Map() };
  for (const row of properties) {
    if (row.match) index.patterns.push(row);
    else append(index.byName, row.name, row);
  }
  return index;
}

function isNamed({ name, pattern }: BindingNode, written: string): boolean {
  return pattern === undefined ? name === written : matchesPattern(pattern, written);
}
