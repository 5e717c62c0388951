import type { Property } from '../../model/binding.ts';
import { append, attachedMemory } from '../../model/collections.ts';
import { propertyOf } from './property.ts';
import { startReading } from './reading.ts';
import type { Setting } from './rules/cases.ts';
import type { Member } from './rules/member.ts';
import { isOwn, type Part } from './rules/parts.ts';
import type { Schema } from './source/schema.ts';

interface SharedRow extends Pick<Member, 'name' | 'isPattern'> {
  definitions: Schema[];
  requirements: Schema[];
  /** Left out where it has rules with no form in the model, which each node lists for itself. */
  row?: Property;
  followed: Schema[];
}

const SHARED_ROW_COST = 8;
const byFirstDefinition = attachedMemory<Schema, SharedRow[]>();

/** A member as a row. Most rows of a tree come unchanged from a few common schemas, and are worked out once. */
export function rowOf(member: Member, setting: Setting): Property {
  const { reading } = setting;
  const isPlainlyInherited = (part: Part): boolean => part.guards.length === 0 && !isOwn(part, reading);
  const first = member.definitions[0]?.schema;
  const mayShare =
    member.name !== 'compatible' &&
    member.neededBy.length === 0 &&
    member.definitions.every(isPlainlyInherited) &&
    member.requirements.every(isPlainlyInherited);
  const shared = first && mayShare ? sharedRow(first, member, setting) : undefined;
  if (!shared?.row || shared.followed.some(({ file }) => file === reading.file)) return propertyOf(member, setting);
  reading.budget.spend(SHARED_ROW_COST + (shared.row.description?.length ?? 0) / 40 + (shared.row.values?.length ?? 0));
  for (const schema of shared.followed) reading.followed.add(schema);
  return { ...shared.row };
}

function sharedRow(first: Schema, member: Member, setting: Setting): SharedRow {
  const { name, isPattern, definitions, requirements } = member;
  const known = byFirstDefinition
    .get(first)
    ?.find(
      (each) =>
        each.name === name &&
        each.isPattern === isPattern &&
        areOf(definitions, each.definitions) &&
        areOf(requirements, each.requirements),
    );
  if (known) return known;
  // A reading of its own keeps the row the same, whichever binding asks first.
  const apart = {
    ...setting,
    reading: startReading(setting.reading.file, setting.reading.library),
    opaqueRules: new Map(),
  };
  const row = propertyOf(member, apart);
  const schemasOf = (parts: Part[]): Schema[] => parts.map(({ schema }) => schema);
  const made = {
    name,
    isPattern,
    definitions: schemasOf(definitions),
    requirements: schemasOf(requirements),
    row: apart.opaqueRules.size === 0 ? row : undefined,
    followed: [...apart.reading.followed],
  };
  if (!made.followed.some(({ file }) => file === setting.reading.file)) append(byFirstDefinition, first, made);
  return made;
}

function areOf(parts: readonly Part[], schemas: readonly Schema[]): boolean {
  return parts.length === schemas.length && parts.every(({ schema }, index) => schema === schemas[index]);
}
