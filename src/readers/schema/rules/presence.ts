import type { Requirement } from '../../../model/binding.ts';
import { type Condition, join, type PresenceRule } from '../../../model/rules/condition.ts';
import { requirementUnder } from '../../../model/rules/requirement.ts';
import { isExhaustive } from '../../../model/rules/sentences.ts';
import type { Member } from './member.ts';
import { type Part, withoutPatterns } from './parts.ts';

/** The conditions that a part still depends on, none if it surely applies. Undefined where it does not apply. */
export type Judge = (part: Part) => Condition[] | undefined;

/** Whether a member has to be there. In a `sealed` node, only what some schema that applies defines is allowed. */
export function requirementOf(member: Member, judge: Judge, sealed: boolean): Requirement {
  const stated = statedRequirement(member, judge, sealed && !member.isImplied);
  if (member.isNode) return Object.assign(stated, whenDescribed(member, judge));
  if (member.neededBy.length === 0 || stated.presence === 'required' || stated.presence === 'forbidden') return stated;
  const others = member.neededBy
    .map((other) => ({ name: other.name, presence: requirementOf(other, judge, sealed).presence }))
    .filter(({ presence }) => presence !== 'forbidden');
  const required = others.filter(({ presence }) => presence === 'required');
  const rules = (required.length > 0 ? required : others).map(
    ({ name }): PresenceRule => ({ kind: 'required', when: [{ kind: 'present', name }] }),
  );
  // It is still for the board's author to choose whether to have either.
  if (required.length === 0) return requirementUnder(stated.presence, [...(stated.conditions ?? []), ...rules]);
  return requirementUnder('required', rules);
}

/** When one of the branches that speak of a child applies. Nothing, where one always does. */
function whenDescribed({ definitions, requirements }: Member, judge: Judge): Pick<Requirement, 'described'> {
  const cases = [...withoutPatterns(definitions), ...requirements].map(judge).filter((when) => when !== undefined);
  if (isExhaustive(cases)) return {};
  const described = join(
    cases.map((when) => join(when, 'all')),
    'any',
  );
  return described === true ? {} : { described };
}

function statedRequirement(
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
