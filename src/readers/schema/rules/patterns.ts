import { matchesPattern } from '../../../model/match.ts';
import { outlineOf, readableName } from '../../../model/node-names.ts';
import { standardProperty } from '../../../model/standard.ts';
import type { Reading } from '../reading.ts';
import { saysNothing } from './kinds.ts';
import type { Member } from './member.ts';

/** Stands for `additionalProperties`, which is about every name that is not listed. */
export const ANY_NAME = '.*';

/** Compiling a pattern, in steps of the budget. */
const PATTERN_COST = 40;

/** Adds to each member the patterns that take its name. Returns the inherited patterns that then need no row. */
export function applyPatterns(members: readonly Member[], reading: Reading): Set<Member> {
  const absorbed = new Set<Member>();
  for (const pattern of members.filter(({ isPattern, name }) => isPattern && name !== ANY_NAME)) {
    reading.budget.spend(PATTERN_COST + members.length);
    const outline = pattern.line === undefined ? outlineOf(pattern.name) : undefined;
    for (const member of members) {
      if (member === pattern || !fits(member, pattern)) continue;
      if (!(member.isPattern ? isCaseOf(member, outline) : matchesPattern(pattern.name, member.name))) continue;
      if (member.definitions.length === 0 && pattern.isNode && pattern.line !== undefined)
        member.sameAs = readableName(pattern.name);
      reading.budget.spend(pattern.definitions.length);
      member.definitions = [...member.definitions, ...pattern.definitions];
      member.isNode = pattern.isNode;
      // Our outline of a core schema has nothing to add to the nodes that a binding names.
      if (member.isPattern || pattern.definitions.every(({ schema }) => schema.file.standIn)) absorbed.add(pattern);
    }
  }
  return absorbed;
}

/** Whether the binding's own pattern, such as `port@[0-3]`, narrows an inherited one for every device. */
function isCaseOf({ name, line, definitions }: Member, inheritedOutline: string | undefined): boolean {
  if (inheritedOutline === undefined || line === undefined) return false;
  return definitions[0]?.guards.length === 0 && outlineOf(name) === inheritedOutline;
}

/** A pattern for nodes is not about a property that happens to match it, nor the other way round. */
function fits({ name, isNode, isPattern, definitions }: Member, pattern: Member): boolean {
  if (name === '$nodename') return false;
  if (isNode === pattern.isNode) return true;
  if (!pattern.isNode || isPattern) return false;
  // A pattern that asks `if: type: object` first is meant to pass over the properties that it matches.
  if (pattern.definitions.some(({ schema }) => !schema.isObject && schema.branches)) return false;
  return definitions.every(({ schema }) => saysNothing(schema) && !schema.description) && !standardProperty(name);
}
