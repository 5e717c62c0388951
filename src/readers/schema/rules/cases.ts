import type { PropertyCase, Requirement, ValueFacts } from '../../../model/binding.ts';
import { append, distinct, remembered, withoutEmpty } from '../../../model/collections.ts';
import type { Condition, Truth } from '../../../model/rules/condition.ts';
import { requirementUnder } from '../../../model/rules/requirement.ts';
import { isOpaque } from '../../../model/rules/sentences.ts';
import type { RawRule, Sources } from '../../../model/source.ts';
import { type Reading, rawRuleOf } from '../reading.ts';
import type { Member } from './member.ts';
import { type Outcome, outcomesOver, varies } from './outcomes.ts';
import type { Part } from './parts.ts';
import { conditionalUsage, type Judge, requirementOf } from './presence.ts';
import { sourcesByDevice, sourcesOf, type Verdict } from './provenance.ts';
import { type Guard, type Scope, signatureOf } from './scope.ts';

/** What holds of a member in general, and for which compatibles something else does. */
type Narrowable = Outcome & { cases?: PropertyCase[]; sources: Sources };

/** The node that a member is in. */
export interface Setting {
  scope: Scope;
  reading: Reading;
  /** It admits only what a schema that applies defines. */
  sealed: boolean;
  /** Collects the rules that words can only point to, each with the property that it is about, if one. */
  opaqueRules: Map<RawRule, string | undefined>;
}

/** Evaluates a member's rules for each compatible, and groups the compatibles that come out the same. */
export function casesOf(member: Member, setting: Setting, factsBy: (judge: Judge) => ValueFacts): Narrowable {
  const { reading } = setting;
  const attributed = (outcome: Outcome, verdict: Verdict): Narrowable =>
    Object.assign(outcome, { sources: sourcesOf(outcome, member, verdict, reading) });
  if (member.neededBy.length === 0 && member.definitions.every(isUnguarded) && member.requirements.every(isUnguarded))
    return attributed(plainOutcome(member, factsBy), () => true);
  const guards = distinct(guardsOf(member));
  const outcomeBy = (truths: Map<Guard, Truth>): Outcome => {
    reading.budget.spend(member.definitions.length + member.requirements.length);
    const judge = judgeOf(setting, (guard) => truths.get(guard) ?? guard.scope.truth(guard));
    const requirement = requirementOf(member, judge, setting.sealed);
    return requirement.presence === 'forbidden'
      ? requirement
      : withoutEmpty(Object.assign(requirement, factsBy(judge)));
  };
  const table = new Map(
    guards.map((guard) => [guard, guard.scope.truths(guard)] as const).filter(([, truths]) => varies(truths)),
  );
  const scope = [...table.keys()][0]?.scope;
  if (!scope) return attributed(outcomeBy(new Map()), verdictOver([], table));
  for (const guard of table.keys()) if (guard.scope !== scope) table.delete(guard);

  const outcomeFor = outcomesOver(table, scope.chains, outcomeBy);
  const everyChain = scope.chains.map((_, index) => index);
  const general = outcomeFor(everyChain);
  const groups = new Map<Outcome, [name: string, verdict: Verdict][]>();
  const verdicts = new Map<string, Verdict>();
  const columns = [...table.values()];
  for (const [name, chains] of scope.chainsByName()) {
    const outcome = outcomeFor(chains);
    if (outcome === general) continue;
    const signature = columns.map((truths) => chains.map((index) => signatureOf(truths[index]))).join(';');
    append(groups, outcome, [name, remembered(verdicts, signature, () => verdictOver(chains, table))]);
  }
  const cases = [...groups].map(([outcome, devices]) => ({
    compatibles: devices.map(([name]) => name),
    ...outcome,
    sources: sourcesByDevice(outcome, member, devices, reading),
  }));
  return withoutEmpty({ ...attributed(general, verdictOver(everyChain, table)), cases });
}

/** How each guard comes out for some of a node's chains, by their indexes. */
function verdictOver(chains: readonly number[], table: ReadonlyMap<Guard, Truth[]>): Verdict {
  const verdicts = new Map<Guard, ReturnType<Verdict>>();
  return (guard) =>
    remembered(verdicts, guard, () => {
      const truths = table.get(guard);
      const found = truths ? chains.map((index) => truths[index] ?? false) : [guard.scope.truth(guard)];
      if (varies(found)) return 'for some';
      return typeof found[0] === 'boolean' ? found[0] : 'maybe';
    });
}

function guardsOf({ definitions, requirements, neededBy }: Member): Guard[] {
  return [...[...definitions, ...requirements].flatMap((part) => part.guards), ...neededBy.flatMap(guardsOf)];
}

function isUnguarded({ guards }: Part): boolean {
  return guards.length === 0;
}

/** Most members depend on nothing. */
function plainOutcome({ definitions, requirements }: Member, factsBy: (judge: Judge) => ValueFacts): Outcome {
  if (definitions.some(({ schema }) => schema.never)) return { presence: 'forbidden' };
  const usage = conditionalUsage(definitions);
  const requirement: Requirement = { presence: requirements.length > 0 ? 'required' : 'optional' };
  if (usage.length > 0 && requirements.length === 0)
    return { ...requirementUnder('conditional', usage), ...factsBy(() => []) };
  return Object.assign(
    factsBy(() => []),
    requirement,
  );
}

/** Judges parts by the truth of each guard. */
export function judgeOf(setting: Setting, truthOf: (guard: Guard) => Truth): Judge {
  return ({ guards }) => {
    const truths = guards.map(truthOf);
    if (truths.includes(false)) return undefined;
    const conditions: Condition[] = [];
    guards.forEach((guard, index) => {
      const truth = truths[index];
      if (typeof truth === 'object') conditions.push(conditionIn(setting, guard, truth));
    });
    return conditions;
  };
}

/** A condition as it stands in a node that may be below the one that it is about. */
function conditionIn({ scope, opaqueRules, reading }: Setting, guard: Guard, condition: Condition): Condition {
  if (isOpaque(condition)) opaqueRules.set(rawRuleOf(guard.rule, reading), undefined);
  return guard.scope === scope
    ? condition
    : { kind: 'ancestor', levels: scope.depth - guard.scope.depth, of: condition };
}
