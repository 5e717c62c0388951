// The rules that are about a node as a whole.

import { type Choice, type Condition, isDemanding, type NodeRule } from '../../model/rules/condition.ts';
import { allHold, anyOf, hasMarksOf, holds, type NodeFacts } from '../../model/rules/holds.ts';
import { nodeRulesInWords } from '../../model/rules/sentences.ts';
import { listOf, quoted, uncapitalised } from '../../model/wording.ts';
import { type Fault, isSettledBy, type Report } from './fault.ts';
import { factsFor, type Governor } from './governor.ts';
import type { NodeSubject } from './subject.ts';

type Breach = Pick<Fault, 'code' | 'name' | 'deed' | 'hint'> & { isInDoubt?: boolean };

/** Reports each of a governor's rules that a node breaks. */
export function checkNodeRules(governor: Governor, subject: NodeSubject, report: Report): void {
  const { nodeRules = [], rules = [], properties } = governor.node;
  const facts = factsFor(governor, subject);
  for (const rule of nodeRules) {
    const applies = allHold(rule.when ?? [], facts);
    const breach = applies === false ? undefined : breachOf(rule, facts, subject);
    if (!breach) continue;
    if (!applies) report.doubts.add(`The rule "${nodeRulesInWords([rule])}" cannot be judged.`);
    else {
      const { isInDoubt, ...fault } = breach;
      const at = subject.node.properties.get(fault.name) ?? subject.node.named.get(fault.name)?.blocks[0];
      const member = properties.find(({ name }) => name === fault.name);
      report.faults.push({
        ...fault,
        at,
        isSettled: !isInDoubt && isSettledBy(governor) && !(rule.when && governor.isMisnamed),
        governor,
        member,
      });
    }
  }
  const isRelevant = ({ property }: { property?: string }): boolean =>
    property === undefined || subject.has(property) === true;
  if (rules.some(isRelevant) && !governor.isCommon)
    report.doubts.add(`${governor.binding.id} has rules that its page shows as YAML, and these are not judged.`);
}

function breachOf(rule: NodeRule, facts: NodeFacts, subject: NodeSubject): Breach | undefined {
  const remedy = 'remove one of them';
  if (rule.kind === 'choice') return choiceBreach(rule.choice, facts, subject);
  if (rule.kind === 'deprecated')
    return {
      code: 'deprecated',
      name: subject.node.name,
      deed: 'is in a deprecated form',
      hint: 'see its binding for what to write now',
      isInDoubt: true,
    };
  if (rule.kind === 'notTogether' && rule.names.every((name) => subject.has(name)))
    return {
      code: 'unknown-property',
      name: rule.names.at(-1) ?? '',
      deed: `has ${together(rule.names)}`,
      hint: remedy,
    };
  if (rule.kind !== 'invalid' || !holds(rule.condition, facts)) return undefined;
  const name = namesIn(rule.condition).find((each) => subject.has(each)) ?? 'compatible';
  return {
    code: 'invalid-value',
    name,
    deed: `is ${uncapitalised(nodeRulesInWords([rule]).join())}`,
    hint: `change ${quoted(name)}`,
  };
}

function choiceBreach(choice: Choice, facts: NodeFacts, subject: NodeSubject): Breach | undefined {
  if (!isDemanding(choice)) return undefined;
  const marked = choice.alternatives.map((alternative) => hasMarksOf(alternative, facts));
  const lists = choice.alternatives.flatMap(({ requires = [], requiresOneOf = [[]] }) =>
    requiresOneOf.map((more) => [...requires, ...more]),
  );
  if (anyOf(marked) === false) {
    const lacking = lists.map((names) => names.filter((name) => !subject.hasAnyFormOf(name)));
    const [nearest = []] = lacking.toSorted((a, b) => a.length - b.length);
    const forms = lacking.map((names) => listOf(names.map(quoted), 'and'));
    const [name] = nearest;
    return name === undefined
      ? undefined
      : {
          code: 'missing-property',
          name,
          deed: `lacks ${[...new Set(forms)].join(', or else ')}`,
          hint: 'add one of these to the node',
        };
  }
  const lone = choice.alternatives.flatMap(({ requires, requiresOneOf }) =>
    requires?.length === 1 && !requiresOneOf ? requires : [],
  );
  const both = choice.exclusive ? [...new Set(lone)].filter((name) => subject.has(name)) : [];
  // Two forms that are both marked may still differ in what else they allow.
  const name = both.length > 1 ? both.at(-1) : undefined;
  return name === undefined
    ? undefined
    : { code: 'unknown-property', name, deed: `has ${together(both)}`, hint: 'remove one of them', isInDoubt: true };
}

function together(names: readonly string[]): string {
  return `${listOf(names.map(quoted), 'and')}, which are not allowed together`;
}

function namesIn(condition: Condition): string[] {
  if ('name' in condition) return [condition.name];
  return 'of' in condition ? [condition.of].flat().flatMap(namesIn) : [];
}
