import { checkDepth } from '../limit.ts';
import { follow, type Reading } from '../reading.ts';
import { rootOf, type Schema, sourceOf } from '../source/schema.ts';
import type { Guard, Scope } from './scope.ts';

/** One schema that applies to a node or a property, and when. */
export interface Part {
  schema: Schema;
  guards: readonly Guard[];
  /** The targets of the `$ref`s that led here, from the top of the binding. */
  via: readonly Schema[];
  /** The whole other schema that it came in with, at this node. */
  whole?: Schema;
  /** It is about a pattern that takes the member's name, and not about the member itself. */
  byPattern?: true;
}

/** A `oneOf` or `anyOf` on a node. */
export interface SchemaChoice {
  part: Part;
  exclusive: boolean;
  alternatives: { guard: Guard; parts: Part[] }[];
}

/** All that applies to one node. */
export interface Flattened {
  /** A schema comes before those that it includes. */
  parts: Part[];
  choices: SchemaChoice[];
  /** A schema of a node above applies here again. */
  repeatsAncestor: boolean;
}

const PART_COST = 16;

/** Spreads the schemas of a node through `$ref`, `allOf`, `oneOf`, `anyOf` and `if`. */
export function flatten(starts: readonly Part[], scope: Scope, reading: Reading): Flattened {
  const flattened: Flattened = { parts: [], choices: [], repeatsAncestor: false };

  const visit = (part: Part, start: Part, depth: number): void => {
    const { schema, via } = part;
    checkDepth(depth + via.length, schema.file === reading.file ? schema.line : 1);
    reading.budget.spend(PART_COST + part.guards.length);
    flattened.parts.push(part);
    const include = (inner: Schema, guard?: Guard): void =>
      visit({ ...part, schema: inner, guards: guard ? [...part.guards, guard] : part.guards }, start, depth + 1);

    const target = follow(schema, reading);
    if (target && via.includes(target))
      flattened.repeatsAncestor ||= start.via.includes(target) && start.via[0] !== start.schema;
    else if (target) {
      const whole = part.whole ?? (target === rootOf(target.file) ? target : undefined);
      visit({ ...part, schema: target, via: [...via, target], whole }, start, depth);
    }
    for (const inner of schema.allOf ?? []) include(inner);
    for (const rule of schema.branches ?? []) {
      if (rule.met) include(rule.met, { kind: 'test', scope, rule, test: rule.test, met: true });
      if (rule.unmet) include(rule.unmet, { kind: 'test', scope, rule, test: rule.test, met: false });
    }
    for (const schemas of [schema.oneOf, schema.anyOf]) {
      if (!schemas) continue;
      const alternatives = schemas.map((alternative) => {
        const [guard, first] = [guardOf(alternative, schemas, scope), flattened.parts.length];
        include(alternative, schemas.length > 1 ? guard : undefined);
        return { guard, parts: flattened.parts.slice(first) };
      });
      reading.budget.spend(2 * schemas.length ** 2);
      if (schemas.length > 1) flattened.choices.push({ part, exclusive: schemas === schema.oneOf, alternatives });
    }
  };

  for (const start of starts) visit({ ...start, whole: undefined }, start, 0);
  return { ...flattened, parts: withSidesJoined(flattened.parts) };
}

/** A schema that both sides of an `if` include applies whichever way the test goes. */
function withSidesJoined(parts: Part[]): Part[] {
  const waiting = new Map<Schema, number>();
  const joined: Part[] = [];
  for (const part of parts) {
    const index = waiting.get(part.schema) ?? -1;
    const other = joined[index];
    const guards = other && withoutOpposites(other.guards, part.guards);
    if (other && guards) joined[index] = { ...other, guards };
    else waiting.set(part.schema, joined.push(part) - 1);
  }
  return joined;
}

/** The guards that two lists share, if they differ in nothing but the side of one test. */
function withoutOpposites(a: readonly Guard[], b: readonly Guard[]): Guard[] | undefined {
  if (a.length !== b.length) return undefined;
  const isSame = (guard: Guard, other: Guard | undefined): boolean =>
    guard === other ||
    (guard.kind === 'test' && other?.kind === 'test' && guard.test === other.test && guard.met === other.met);
  const shared = a.filter((guard, index) => isSame(guard, b[index]));
  const isOneTest = a.every(
    (guard, index) => guard === b[index] || (guard.kind === 'test' && guard.rule === b[index]?.rule),
  );
  return isOneTest && shared.length >= a.length - 1 ? shared : undefined;
}

/** An alternative that has a `compatible` of its own is chosen by it. The others get their conditions from `describeChoice`. */
function guardOf(alternative: Schema, all: readonly Schema[], scope: Scope): Guard {
  const { file } = alternative;
  const rule = { file, line: all[0]?.line ?? alternative.line, endLine: all.at(-1)?.endLine ?? alternative.endLine };
  const compatible = alternative.properties?.get('compatible');
  if (!compatible) return { kind: 'alternative', scope, rule, condition: { kind: 'opaque', source: sourceOf(rule) } };
  return { kind: 'test', scope, rule, met: true, test: { ...rule, properties: new Map([['compatible', compatible]]) } };
}

/** Whether a part applies whenever its node is there, or at least whenever the node takes that form. */
export function alwaysApplies({ guards }: Pick<Part, 'guards'>, scope: Scope): boolean {
  return scope.isGiven(guards.filter(({ kind }) => kind !== 'alternative'));
}

/** Those of a member's definitions that are about itself, or all if it has only a pattern's. */
export function withoutPatterns(definitions: readonly Part[]): readonly Part[] {
  const direct = definitions.filter(({ byPattern }) => !byPattern);
  return direct.length > 0 ? direct : definitions;
}

/** Whether a part is written in the binding's own file. */
export function isOwn({ schema }: Pick<Part, 'schema'>, { file }: Reading): boolean {
  return schema.file === file;
}
