import type { Requirement } from '../binding.ts';
import type { Condition } from './condition.ts';
import { type Answer, allHold, anyOf, holds, type NodeFacts } from './holds.ts';

/** What a row or a child asks of one node. `when` is the condition that settles it, if it takes one. */
export interface Verdict {
  answer: Answer;
  when?: Condition[];
}

/** Whether a node must have a property or a child. */
export function isRequiredOf({ presence, conditions }: Partial<Requirement>, node: NodeFacts): Verdict {
  if (conditions) return verdictOf('required', { conditions }, node);
  return { answer: presence === 'required' };
}

/** Whether a rule forbids a node to have it, whatever other rows say. */
export function isForbiddenOn({ presence, conditions, described }: Partial<Requirement>, node: NodeFacts): Verdict {
  if (conditions) return verdictOf('forbidden', { conditions }, node);
  return { answer: presence === 'forbidden' && described !== false };
}

/** Whether a row or a child speaks of this node at all, or only of those that a branch is about. */
export function appliesTo({ conditions = [], described }: Partial<Requirement>, node: NodeFacts): Answer {
  if (described === false || conditions.some(({ kind }) => kind === 'shadowed')) return false;
  if (conditions.some(({ kind }) => kind === 'allowed')) return verdictOf('allowed', { conditions }, node).answer;
  return described ? holds(described, node) : true;
}

function verdictOf(
  kind: 'required' | 'forbidden' | 'allowed',
  { conditions }: Required<Pick<Requirement, 'conditions'>>,
  node: NodeFacts,
): Verdict {
  const cases = conditions.flatMap((rule) => (rule.kind === kind && 'when' in rule ? [rule.when] : []));
  const answers = cases.map((when) => allHold(when, node));
  return { answer: anyOf(answers), when: cases[answers.indexOf(true)] };
}
