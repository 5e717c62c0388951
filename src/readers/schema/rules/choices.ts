import { distinct, withoutEmpty } from '../../../model/collections.ts';
import type { Matchable } from '../../../model/match.ts';
import type { Alternative, Choice } from '../../../model/rules/condition.ts';
import { areDistinguishable, memberInWords } from '../../../model/rules/sentences.ts';
import { rootOf } from '../source/schema.ts';
import type { Part, SchemaChoice } from './parts.ts';

/** A choice as data. It also gives each alternative's guard its condition. */
export function describeChoice(found: SchemaChoice): Choice {
  const { exclusive } = found;
  const wholes = wholesOf(found)?.map((follows) => ({ follows }));
  const alternatives = wholes ?? marksOf(found);
  const choice: Choice = { exclusive, alternatives };
  if (!wholes && !areDistinguishable(alternatives)) choice.opaque = true;
  for (const [index, { guard }] of found.alternatives.entries()) {
    if (guard.kind === 'alternative') guard.condition = { kind: 'alternative', index, choice };
  }
  return choice;
}

/** The ids of the schemas to choose from, where each alternative is another whole one. */
function wholesOf({ alternatives }: SchemaChoice): string[] | undefined {
  const ids = alternatives.flatMap(({ parts: [first, second] }) =>
    first?.schema.ref && !first.schema.properties && second && second.schema === rootOf(second.schema.file)
      ? [second.schema.file.id]
      : [],
  );
  return distinct(ids).length === alternatives.length ? ids : undefined;
}

/** The names that every alternative requires. */
export function requiredByAll(choice: SchemaChoice): string[] {
  const [first = [], ...others] = choice.alternatives.map(({ parts }) => requiredBy(parts));
  const sets = others.map((names) => new Set(names));
  return first.filter((name) => sets.every((names) => names.has(name)));
}

/** What tells each alternative from the others: what it requires, or else the names that only it allows. */
function marksOf(choice: SchemaChoice): Alternative[] {
  const shared = new Set(requiredByAll(choice));
  const listed = choice.alternatives.map(
    ({ parts }) => new Map(parts.flatMap(namesIn).map((member) => [memberInWords(member), member])),
  );
  const listings = Map.groupBy(
    listed.flatMap((members) => [...members.keys()]),
    (name) => name,
  );
  return choice.alternatives.map(({ parts }, index) => {
    const requires = requiredBy(parts).filter((name) => !shared.has(name));
    const requiresOneOf = innerChoice(parts);
    if (requires.length + requiresOneOf.length > 0) return withoutEmpty({ requires, requiresOneOf });
    return {
      allows: [...(listed[index] ?? [])].flatMap(([name, member]) =>
        listings.get(name)?.length === 1 ? [member] : [],
      ),
    };
  });
}

function requiredBy(parts: readonly Part[]): string[] {
  const sure = parts.filter(({ guards }) => guards.length === parts[0]?.guards.length);
  return distinct(sure.flatMap(({ schema }) => [...(schema.required?.keys() ?? [])]));
}

function namesIn({ schema }: Part): Matchable[] {
  const allowed = [...(schema.properties ?? [])].filter(([, { never }]) => !never).map(([name]) => ({ name }));
  const patterns = [...(schema.patternProperties?.keys() ?? [])];
  if (schema.additional && !schema.additional.never && allowed.length === 0) patterns.push('.*');
  return [...allowed, ...patterns.map((name) => ({ name, match: 'pattern' as const }))];
}

/** The sets of names that a choice inside an alternative offers, where each of its own alternatives requires some. */
function innerChoice(parts: readonly Part[]): string[][] {
  const inner = parts[0]?.schema.anyOf ?? parts[0]?.schema.oneOf ?? [];
  const options = inner.map(({ required }) => [...(required?.keys() ?? [])]);
  return options.every((names) => names.length > 0) ? options : [];
}
