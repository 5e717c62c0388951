import type { Requirement } from '../../../model/binding.ts';
import type { Condition, PresenceRule } from '../../../model/rules/condition.ts';
import { requirementUnder } from '../../../model/rules/requirement.ts';
import { isExhaustive } from '../../../model/rules/sentences.ts';
import type { Member } from './member.ts';
import type { Part } from './parts.ts';

/** The conditions that a part still depends on, none if it surely applies. Undefined where it does not apply. */
export type Judge = (part: Part) => Condition[] | undefined;

/** Whether a member has to be there. In a `sealed` node, only what some schema that applies defines is allowed. */
export function requirementOf(
  { definitions, requirements, isPattern }: Member,
  judge: Judge,
  sealed: boolean,
): Requirement {
  const judged = (parts: readonly Part[]): Condition[][] => parts.map(judge).filter((when) => when !== undefined);
  const allowing = definitions.filter(({ schema }) => !schema.never);
  const [required, allowed] = [judged(requirements), judged(allowing)];
  const forbidden = judged(definitions.filter(({ schema }) => schema.never));
  if (forbidden.some(isSure)) return { presence: 'forbidden' };
  if (required.some(isSure)) return { presence: 'required' };
  const needsDefinition = sealed && allowing.length > 0;
  if (needsDefinition && allowed.length === 0 && required.length === 0)
    return requirementUnder('forbidden', isPattern ? [{ kind: 'shadowed' }] : []);
  if (isExhaustive(required)) return { presence: 'required' };
  const isGated = needsDefinition && !allowed.some(isSure) && !isExhaustive(allowed);
  const usage = conditionalUsage(allowing);
  // A property that merely excludes another is still for the board's author to choose.
  const isChosenFreely = required.length === 0 && !isGated && usage.length === 0;
  return requirementUnder(isChosenFreely ? 'optional' : 'conditional', [
    ...required.map((when) => ({ kind: 'required' as const, when })),
    ...forbidden.map((when) => ({ kind: 'forbidden' as const, when })),
    ...(isGated ? allowed : []).map((when) => ({ kind: 'allowed' as const, when })),
    ...usage,
  ]);
}

/** The author's own words for when a member is needed, in a `Usage:` that says more than "required" or "optional". */
export function conditionalUsage(definitions: readonly Part[]): PresenceRule[] {
  const text = definitions.find(({ schema }) => schema.usage?.presence === 'conditional')?.schema.usage?.text;
  return text ? [{ kind: 'prose', text }] : [];
}

function isSure(when: readonly Condition[]): boolean {
  return when.length === 0;
}
