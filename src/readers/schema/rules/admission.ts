import { isImplied } from '../../../model/implicit.ts';
import { isTestable, matchesPattern } from '../../../model/match.ts';
import { covers, mayOverlap } from '../../../model/patterns/samples.ts';
import type { Schema } from '../source/schema.ts';
import { type Member, onlyForbid } from './member.ts';
import type { Part } from './parts.ts';

/**
 * `additionalProperties: false` admits only what that very schema lists, whatever it inherits. Of the other members
 * the inherited ones are dropped, and the binding's own are forbidden.
 */
export function admitted(members: Member[], closed: readonly Part[]): Member[] {
  if (closed.length === 0) return members;
  return members.filter((member) => {
    const closing = closed.find(({ schema }) => !lists(schema, member));
    if (!closing || member.requirements.some(({ guards }) => guards.length === 0)) return true;
    if (member.line !== undefined && member.definitions.length > 0) shutOut(member, closing);
    return member.line !== undefined;
  });
}

function lists({ properties, patternProperties }: Schema, { name, isPattern, line }: Member): boolean {
  if (name === '$nodename' || (isPattern ? patternProperties : properties)?.has(name)) return true;
  const patterns = [...(patternProperties?.keys() ?? [])];
  if (!isPattern) {
    if (isImplied(name, (other) => properties?.has(other) ?? false)) return true;
    return patterns.some((pattern) => matchesPattern(pattern, name) || !isTestable(pattern));
  }
  // An inherited pattern has already joined those that it covers.
  if (line === undefined) return patterns.some((pattern) => mayOverlap(pattern, name) && !covers(name, pattern));
  const names = [...(properties?.keys() ?? []), 'pinctrl-0'];
  return patterns.some((pattern) => mayOverlap(pattern, name)) || names.some((other) => matchesPattern(name, other));
}

function shutOut(member: Member, { schema, guards, via }: Part): void {
  // In a broken file, a property may only seem to stand in the wrong place.
  if (!schema.additional || schema.file.fault || schema.file.incomplete) return;
  if (!onlyForbid(member.definitions)) member.isShutOut = true;
  member.definitions = [...member.definitions, { schema: schema.additional, guards, via }];
}
