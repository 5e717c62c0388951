import { attachedMemory, remembered } from '../collections.ts';
import { matches, matchesPattern } from '../match.ts';
import type { Shape } from '../values/shape.ts';
import type { Alternative, Choice, Condition } from './condition.ts';

/** Undefined where it cannot be judged. */
export type Answer = boolean | undefined;

/** A node, as the subject of conditions. */
export interface NodeFacts {
  parent(): NodeFacts | undefined;
  /** The names of its properties and children. */
  names(): string[];
  /** It has no others. */
  isWhole: boolean;
  has(name: string): Answer;
  /** Whether a property that it has, or its `$nodename`, has a shape. */
  fits(name: string, shape: Shape): Answer;
  compatibles: readonly string[];
}

const shapes = attachedMemory<Condition, Shape>();

/** Whether all of some conditions hold of a node. */
export function allHold(conditions: readonly Condition[], node: NodeFacts): Answer {
  let answer: Answer = true;
  for (const condition of conditions) {
    const own = holds(condition, node);
    if (own === false) return false;
    if (own === undefined) answer = undefined;
  }
  return answer;
}

/** Whether any of some answers is yes. */
export function anyOf(answers: readonly Answer[]): Answer {
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** Whether a node has all that marks one alternative of a choice. */
export function hasMarksOf({ requires = [], requiresOneOf }: Alternative, node: NodeFacts): Answer {
  const present = (names: string[]): Condition[] => names.map((name) => ({ kind: 'present', name }));
  const lists = requiresOneOf ?? [[]];
  return anyOf(lists.map((names) => allHold(present([...requires, ...names]), node)));
}

/** Whether a condition holds of a node. */
export function holds(condition: Condition, node: NodeFacts): Answer {
  switch (condition.kind) {
    case 'present':
      return node.has(condition.name);
    case 'matching':
      return node.names().some((name) => matchesPattern(condition.pattern, name)) || (node.isWhole ? false : undefined);
    case 'value': {
      const { name, orAbsent } = condition;
      const isSet = name === '$nodename' || node.has(name);
      if (isSet)
        return node.fits(
          name,
          remembered(shapes, condition, () => wholeShapeOf(condition)),
        );
      // The model does not keep whether a test of `compatible` also passes where there is none.
      return isSet === undefined || name === 'compatible' ? undefined : (orAbsent ?? false);
    }
    case 'compatible':
      return condition.chains.some(
        (chain) =>
          chain.length === node.compatibles.length &&
          chain.every((name, at) => (name ?? node.compatibles[at]) === node.compatibles[at]),
      );
    case 'alternative': {
      const marked = condition.choice.alternatives.map((alternative) => mayTake(alternative, condition.choice, node));
      if (marked[condition.index] === false) return false;
      return marked.every((answer, index) => answer === (index === condition.index)) || undefined;
    }
    case 'not':
      return opposite(holds(condition.of, node));
    case 'all':
      return allHold(condition.of, node);
    case 'any':
      return anyOf(condition.of.map((each) => holds(each, node)));
    case 'ancestor': {
      const above = condition.levels === 0 ? node : node.parent();
      if (!above) return undefined;
      return holds(condition.levels > 1 ? { ...condition, levels: condition.levels - 1 } : condition.of, above);
    }
    case 'opaque':
      return undefined;
  }
}

/** A form that requires nothing is told by the names that only it allows. */
function mayTake(alternative: Alternative, { alternatives }: Choice, node: NodeFacts): Answer {
  const shows = ({ allows = [] }: Alternative): boolean =>
    allows.some((each) => node.names().some((name) => matches(each, name)));
  const isOutshone = !shows(alternative) && alternative.allows !== undefined && alternatives.some(shows);
  return isOutshone ? false : hasMarksOf(alternative, node);
}

function wholeShapeOf({ shape, contains }: Extract<Condition, { kind: 'value' }>): Shape {
  return contains ? { keywords: [{ kind: 'contains', shape }] } : shape;
}

/** Yes for no, and no for yes. What cannot be judged stays so. */
export function opposite(answer: Answer): Answer {
  return answer === undefined ? undefined : !answer;
}
