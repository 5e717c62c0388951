import type { Property, Requirement } from '../../../model/binding.ts';
import { distinct } from '../../../model/collections.ts';
import { type Fact, type Source, type Sources, sourceAt } from '../../../model/source.ts';
import { follow, type Reading, type Statement } from '../reading.ts';
import { keywordFor } from '../source/build.ts';
import { type Excerpt, type Schema, sourceOf } from '../source/schema.ts';
import type { Member } from './member.ts';
import type { Outcome } from './outcomes.ts';
import type { Part } from './parts.ts';
import type { Guard } from './scope.ts';
import type { Definition } from './value-rules.ts';

/** How a guard comes out for some devices: for all of them, for none, `for some`, or `maybe`, as their nodes have it. */
export type Verdict = (guard: Guard) => boolean | 'for some' | 'maybe';

const FACTS = new Map(
  Object.entries({
    description: 'description definition',
    type: 'type value type $ref',
    deprecated: 'deprecated',
    default: 'default',
    values: 'const enum pattern',
    range: 'minimum maximum',
    count: 'minitems maxitems',
    items: 'items',
    constraints: 'oneof anyof contains not additionalitems uniqueitems multipleof exclusiveminimum exclusivemaximum',
  }).flatMap(([fact, keywords]) => keywords.split(/(?<!value) /).map((keyword) => [keyword, fact as Fact] as const)),
);
const VALUE_FACTS = ['default', 'range', 'values', 'items', 'count', 'constraints'] as const;
/** A fact with no keyword of its own was read from inside one of these. */
const NESTING_FACTS: readonly Fact[] = ['items', 'constraints', 'values'];

/** The lines behind a member's presence and its value, for the devices that `verdict` is about. */
export function sourcesOf(outcome: Outcome, member: Member, verdict: Verdict, reading: Reading): Sources {
  const presence = sourcesAt(presenceLines(outcome, member, verdict));
  const sources: Sources = presence.length > 0 ? { presence } : {};
  const facts = VALUE_FACTS.filter((fact) => outcome[fact] !== undefined);
  if (facts.length === 0) return sources;
  const applying = member.definitions.filter(({ guards }) =>
    guards.every((guard) => [true, 'maybe'].includes(verdict(guard))),
  );
  const sure = applying.filter(({ guards }) => guards.every((guard) => verdict(guard) === true));
  const possible = applying.filter((part) => !sure.includes(part));
  const stated = statementsOfAll(sure, reading);
  for (const fact of facts) {
    const found = valueSources(fact, outcome, stated);
    const isFromRules = found.length === 0 || (fact === 'constraints' && outcome.valueRules);
    const rules = isFromRules ? sourcesAt((possible.length > 0 ? possible : applying).flatMap(withGuards)) : [];
    if (found.length + rules.length > 0) sources[fact] = [...found, ...rules];
  }
  return sources;
}

/** The same for a case. Its devices have equal facts, but each may have them from a rule of its own. */
export function sourcesByDevice(
  outcome: Outcome,
  member: Member,
  devices: readonly [string, Verdict][],
  reading: Reading,
): Sources {
  const found = [...Map.groupBy(devices, ([, verdict]) => verdict)].map(([verdict, alike]) => {
    reading.budget.spend(member.definitions.length);
    return { names: alike.map(([name]) => name), sources: sourcesOf(outcome, member, verdict, reading) };
  });
  const merged: Sources = {};
  for (const fact of ['presence', ...VALUE_FACTS] as const) {
    const uses = found.flatMap(({ names, sources }) => (sources[fact] ?? []).map((source) => ({ names, source })));
    for (const same of Map.groupBy(uses, ({ source }) => keyOf(source)).values()) {
      const compatibles = distinct(same.flatMap(({ names }) => names));
      merged[fact] ??= [];
      if (same[0])
        merged[fact].push({ ...same[0].source, ...(compatibles.length < devices.length && { compatibles }) });
    }
  }
  return merged;
}

/** The lines behind what a row says for every device. `definitions` run from the most general to the most specific. */
export function fixedSources(
  { description, deprecated, type, typeText }: Pick<Property, 'description' | 'deprecated' | 'type' | 'typeText'>,
  definitions: readonly Definition[],
  reading: Reading,
): Sources {
  const sources: Sources = {};
  const stated = statementsOfAll(
    definitions.map(({ part }) => part),
    reading,
  );
  const add = (fact: Fact, fits: (schema: Schema) => unknown): void => {
    const last = stated.findLast((statement) => statement.fact === fact && fits(statement.schema));
    const found = last ? [last.source] : sourcesAt(definitions.map(({ part }) => part.schema));
    if (found.length > 0) sources[fact] = found;
  };
  if (description) add('description', (schema) => schema.description && description.startsWith(schema.description));
  if (deprecated) add('deprecated', (schema) => schema.deprecated);
  if (type ?? typeText) add('type', (schema) => (type ? schema.type === type : schema.typeText === typeText));
  return sources;
}

function presenceLines({ presence, condition }: Requirement, member: Member, verdict: Verdict): Excerpt[] {
  const { name, definitions, requirements, neededBy } = member;
  const mayApply = ({ guards }: Part): boolean => guards.every((guard) => verdict(guard) !== false);
  const isPlain = presence === 'optional' && condition === undefined;
  if (isPlain)
    return definitions
      .filter(mayApply)
      .slice(0, 1)
      .map(({ schema }) => lineOf(schema, schema.line));
  const requiring = presence === 'forbidden' ? [] : requirements.filter(mayApply);
  const implying = presence === 'required' && requiring.length === 0 ? neededBy : [];
  const forbidding = presence === 'required' ? [] : definitions.filter((part) => part.schema.never && mayApply(part));
  const lines = [
    ...requiring.flatMap((part) => [lineOf(part.schema, part.schema.required?.get(name)), ...testsOf(part)]),
    ...forbidding.flatMap(withGuards),
    ...implying.flatMap((other) => presenceLines({ presence }, other, verdict)),
  ];
  // Else it is there only where some schema defines it, or its author says when.
  return lines.length > 0 ? lines : definitions.flatMap(withGuards);
}

function valueSources(fact: (typeof VALUE_FACTS)[number], outcome: Outcome, stated: readonly Statement[]): Source[] {
  const own = stated.filter((statement) => {
    if (fact === 'default') return statement.fact === fact && statement.schema.default === outcome.default;
    // A list of entries fixes their number.
    return statement.fact === fact || (fact === 'count' && statement.fact === 'items' && statement.schema.tuple);
  });
  const isFromRules = fact === 'constraints' && !outcome.shape;
  const found =
    own.length > 0 || isFromRules ? own : stated.filter((statement) => NESTING_FACTS.includes(statement.fact));
  return distinct(found.map(({ source }) => source));
}

function statementsOfAll(parts: readonly Part[], reading: Reading): readonly Statement[] {
  const only = parts.length === 1 ? parts[0] : undefined;
  return only ? statementsOf(only.schema, reading) : parts.flatMap(({ schema }) => statementsOf(schema, reading));
}

/** A schema's keywords, after those of the schemas that it includes. */
function statementsOf(schema: Schema, reading: Reading): Statement[] {
  const known = reading.statements.get(schema);
  if (known || schema.file.builtIn) return known ?? [];
  // A schema that refers back to itself adds nothing the second time.
  reading.statements.set(schema, []);
  const included = schema.ref || schema.allOf ? [follow(schema, reading) ?? [], schema.allOf ?? []].flat() : undefined;
  const statements = included ? distinct(included.flatMap((inner) => statementsOf(inner, reading))) : [];
  for (const [key, { line, endLine }] of schema.written?.entries ?? []) {
    const fact = FACTS.get(keywordFor(key));
    if (fact) statements.push({ fact, schema, source: sourceAt(schema.file.name, line, endLine) });
  }
  reading.statements.set(schema, statements);
  return statements;
}

function withGuards(part: Part): Excerpt[] {
  return [part.schema, ...testsOf(part)];
}

function testsOf({ guards }: Part): Excerpt[] {
  return guards.flatMap((guard) => (guard.kind === 'test' ? [guard.test] : []));
}

function lineOf(schema: Schema, line: number | undefined): Excerpt {
  return line === undefined ? schema : { file: schema.file, line, endLine: line };
}

/** Bindery's own summary of a core schema has no lines that a reader could open. */
function sourcesAt(excerpts: readonly Excerpt[]): Source[] {
  const sources = excerpts.filter(({ file }) => !file.builtIn).map(sourceOf);
  return sources.length > 1 ? [...new Map(sources.map((source) => [keyOf(source), source])).values()] : sources;
}

function keyOf({ file, line, endLine }: Source): string {
  return `${line}-${endLine} ${file}`;
}
