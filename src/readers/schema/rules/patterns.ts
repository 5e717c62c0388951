import { matchesPattern } from '../../../model/match.ts';
import { ANY_NAME } from '../../../model/members.ts';
import { readableName } from '../../../model/node-names.ts';
import { covers, samplesOf } from '../../../model/patterns/samples.ts';
import { standardProperty } from '../../../model/standard.ts';
import type { Reading } from '../reading.ts';
import { saysNothing } from './kinds.ts';
import { type Member, onlyForbid } from './member.ts';
import { type Part, withoutPatterns } from './parts.ts';

/** Compiling a pattern, in steps of the budget. */
const PATTERN_COST = 40;

/**
 * Adds to each member the patterns that take all its names, so that they make one row or node. Returns the inherited
 * patterns that then have no name left.
 */
export function applyPatterns(members: readonly Member[], reading: Reading): Set<Member> {
  const patterns = members.filter(({ isPattern, name }) => isPattern && name !== ANY_NAME);
  reading.budget.spend(patterns.length * (PATTERN_COST + members.length));
  for (const pattern of patterns.filter(({ definitions }) => onlyForbid(definitions))) {
    const wider = patterns.find((other) => other.isNode && other !== pattern && takes(other, pattern));
    pattern.isNode = wider !== undefined || members.some((member) => member.isNode && takes(pattern, member));
    pattern.sameAs = wider && readableName(wider.name);
  }
  const absorbed = new Set<Member>();
  for (const pattern of patterns) {
    const definitions = withoutPatterns(pattern.definitions).map((part) => ({ ...part, byPattern: true as const }));
    const cases = members.filter((member) => member !== pattern && fits(member, pattern) && takes(pattern, member));
    for (const member of cases.filter(({ isPattern, sameAs }) => !(isPattern && sameAs))) {
      if (member.definitions.length === 0 && pattern.isNode && pattern.line !== undefined)
        member.sameAs = readableName(pattern.name);
      reading.budget.spend(definitions.length);
      const applying = member.isPattern ? definitions.filter((part) => mayApplyWith(part, member)) : definitions;
      member.definitions = [...member.definitions, ...applying];
      member.isNode = pattern.isNode;
    }
    const heirs = cases.filter((member) => !absorbed.has(member) && isUnconditional(member));
    if (pattern.line === undefined && isUsedUp(pattern, heirs)) absorbed.add(pattern);
  }
  return absorbed;
}

function takes(pattern: Member, { name, isPattern }: Member): boolean {
  return isPattern ? name !== ANY_NAME && covers(pattern.name, name) : matchesPattern(pattern.name, name);
}

/** Patterns of two different branches are mostly for different devices, and stay apart. */
function mayApplyWith({ guards }: Part, member: Member): boolean {
  const isWithin = (some: Part['guards'], all: Part['guards']): boolean => some.every((guard) => all.includes(guard));
  return withoutPatterns(member.definitions).some(
    (own) => isWithin(guards, own.guards) || isWithin(own.guards, guards),
  );
}

function isUnconditional({ definitions }: Member): boolean {
  return withoutPatterns(definitions).some(({ guards, schema }) => guards.length === 0 && !schema.never);
}

/** Whether each name of a pattern is that of one of `others`. */
function isUsedUp(pattern: Member, others: readonly Member[]): boolean {
  const names = others.some(({ isPattern }) => isPattern) ? samplesOf(pattern.name) : [];
  const isTaken = (name: string): boolean =>
    others.some((other) => (other.isPattern ? matchesPattern(other.name, name) : other.name === name));
  return names.length > 0 && names.every(isTaken);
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
