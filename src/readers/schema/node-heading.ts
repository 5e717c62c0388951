import type { BindingNode, Section } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import { readableName } from '../../model/node-names.ts';
import type { Shape } from '../../model/values/shape.ts';
import { simplify } from '../../model/values/simplify.ts';
import { isBinding } from './linking.ts';
import type { Reading } from './reading.ts';
import type { Member } from './rules/member.ts';
import type { Part } from './rules/parts.ts';
import { shapeOf } from './shape-of.ts';
import { rootOf, type Schema } from './source/schema.ts';
import { textOf } from './yaml/tree.ts';

/** What `$nodename` calls a node. */
export function nameOf(members: readonly Member[], reading: Reading): Pick<BindingNode, 'name' | 'pattern'> {
  const unconditional = nameDefinitions(members).filter(({ guards }) => guards.length === 0);
  const valuesOf = ({ schema }: Part): Shape['values'] => simplify(shapeOf(schema, reading)).values;
  const naming = unconditional.find(valuesOf);
  const values = (naming && valuesOf(naming)) ?? [];
  // The name makes the node's anchor, which old links have as it was without the summaries.
  const isSummary = naming?.schema.file.builtIn && !reading.file.builtIn;
  const names = values.map(({ value, pattern }) => (pattern ? readableName(String(value)) : String(value)));
  const [only] = values.length === 1 ? values : [];
  return { name: (!isSummary && names.join(' or ')) || undefined, pattern: only?.pattern && String(only.value) };
}

/** A child node's first description, and as notes the others that the binding gives a node. */
export function descriptionsOf(
  parts: readonly Part[],
  members: readonly Member[],
  reading: Reading,
  isMain: boolean,
): Pick<BindingNode, 'description' | 'notes'> {
  const told = parts.filter(({ schema }) => schema.description && schema !== rootOf(schema.file));
  const own = distinct(told.map(({ schema }) => schema)).filter(({ file }) => file === reading.file);
  const inherited = told.find(({ whole }) => !whole)?.schema.description;
  const description = isMain ? undefined : (own[0]?.description ?? inherited ?? titleOfWhole(parts));
  const notes = [
    ...own.filter((schema) => schema.description !== description).map(asNote),
    ...nameNotes(members, reading),
  ];
  reading.budget.spend(notes.reduce((sum, { text }) => sum + text.length, description?.length ?? 0) / 40);
  return { description, notes };
}

function nameDefinitions(members: readonly Member[]): Part[] {
  return members.find(({ name }) => name === '$nodename')?.definitions ?? [];
}

/** `$nodename` has no row to hold its description. */
function nameNotes(members: readonly Member[], reading: Reading): Section[] {
  return distinct(nameDefinitions(members).flatMap(({ schema }) => [schema, ...(schema.anyOf ?? schema.oneOf ?? [])]))
    .filter(({ description, file }) => description && file === reading.file)
    .map((schema) => ({ title: schema.deprecated ? 'Node name (deprecated)' : 'Node name', ...asNote(schema) }));
}

function titleOfWhole(parts: readonly Part[]): string | undefined {
  const [whole, another] = distinct(parts.flatMap((part) => part.whole ?? []));
  return whole && isBinding(whole) && !another ? textOf(whole.file.yaml.entries.get('title')) : undefined;
}

function asNote({ description = '', line }: Schema): Section {
  return { text: description, line };
}
