import { attachedMemory, distinct, remembered } from '../collections.ts';
import type { Matchable } from '../match.ts';
import { readableName } from '../node-names.ts';
import { phraseOf } from '../values/phrase.ts';
import type { Shape } from '../values/shape.ts';
import { capitalised, listOf, uncapitalised } from '../wording.ts';
import { type Alternative, type Choice, type Condition, isDemanding, type NodeRule } from './condition.ts';

/** A condition in words: "acme,mode is 1". */
interface Clause {
  text: string;
  negated?: boolean;
  /** It joins several, and needs brackets inside another. */
  compound?: true;
  /** The words only point to a rule, which has to be shown as YAML. */
  opaque?: true;
}

const MOST_NAMES_ALLOWED = 3;
/** Conditions are compared by their words, many times over. */
const clauses = attachedMemory<Condition, Clause>();

/** Conditions that all have to hold: "when a is set, unless b is 1". */
export function conditionsInWords(conditions: readonly Condition[]): string {
  const all = conditions.map(clauseOf);
  const texts = (negated: boolean): string[] => {
    const chosen = all.filter((clause) => (clause.negated ?? false) === negated);
    return distinct(chosen.map(({ text, compound }) => (compound && chosen.length > 1 ? `(${text})` : text)));
  };
  const [when, unless] = [texts(false).join(' and '), texts(true).join(' or ')];
  return [when && `when ${when}`, unless && `unless ${unless}`].filter(Boolean).join(', ');
}

/** A sentence for each rule about a node as a whole. */
export function nodeRulesInWords(rules: readonly NodeRule[]): string[] {
  return distinct(
    rules.map((rule) =>
      rule.when ? `${capitalised(conditionsInWords(rule.when))}: ${uncapitalised(sentenceOf(rule))}` : sentenceOf(rule),
    ),
  );
}

/** Whether some of a condition cannot be judged. */
export function isOpaque(condition: Condition): boolean {
  return clauseOf(condition).opaque ?? false;
}

/** Whether both sides of one test are among the cases, so that one of them always holds. */
export function isExhaustive(cases: readonly Condition[][]): boolean {
  const lone = cases.flatMap((when) => (when.length === 1 ? when.map(clauseOf) : [])).filter(({ opaque }) => !opaque);
  const met = new Set(lone.filter(({ negated }) => !negated).map(({ text }) => text));
  return lone.some(({ text, negated }) => negated && met.has(text));
}

/** Whether each alternative has words that no other has. */
export function areDistinguishable(alternatives: readonly Alternative[]): boolean {
  const marks = new Set(alternatives.map(alternativeInWords));
  return marks.size === alternatives.length && !marks.has('');
}

/** A property or a child as a board file would name it. */
export function memberInWords({ name, match }: Matchable): string {
  return match ? readableName(name).replace(/^\*$/, 'subnodes') : name;
}

/** What a test asks of a value. Empty where any value passes. */
export function testPhrase(shape: Shape): string {
  return phraseOf({ ...(loneEntry(shape) ?? everyEntry(shape) ?? shape), description: undefined });
}

function clauseOf(condition: Condition): Clause {
  return remembered(clauses, condition, () => wordsFor(condition));
}

function wordsFor(condition: Condition): Clause {
  switch (condition.kind) {
    case 'present':
      return { text: `${condition.name} is set` };
    case 'matching':
      return { text: `the node has ${readableName(condition.pattern)}` };
    case 'value':
      return { text: valueInWords(condition) + (condition.orAbsent ? ' (or absent)' : '') };
    case 'compatible': {
      const written = condition.chains.map((chain) => chain.map((name) => `"${name ?? '…'}"`).join(', '));
      return { text: `compatible is ${written.join(' or ')}` };
    }
    case 'alternative':
      return formClause(condition.choice, condition.index);
    case 'not':
      return { ...clauseOf(condition.of), negated: !clauseOf(condition.of).negated };
    case 'ancestor': {
      const clause = clauseOf(condition.of);
      return clause.opaque ? clause : { ...clause, text: `${clause.text} (in the parent node)` };
    }
    case 'opaque':
      return { text: 'the rule below applies', opaque: true };
    default: {
      const parts = condition.of.map(clauseOf);
      const text = listOf(parts.map(nested), condition.kind === 'all' ? 'and' : 'or');
      return parts.find(({ opaque }) => opaque) ?? { text, compound: true };
    }
  }
}

function nested({ text, negated, compound }: Clause): string {
  if (!negated) return compound ? `(${text})` : text;
  return !compound && text.endsWith(' is set') ? text.replace(/set$/, 'absent') : `not (${text})`;
}

function valueInWords({ name, shape, contains }: Extract<Condition, { kind: 'value' }>): string {
  const subject = name === '$nodename' ? "the node's name" : name;
  if (contains) return `${subject} includes ${testPhrase(shape)}`;
  if (everyEntry(shape)) return `each of ${subject} is ${testPhrase(shape)}`;
  return `${subject} ${shape.count && !loneEntry(shape) ? 'has' : 'is'} ${testPhrase(shape)}`;
}

function loneEntry({ tuple }: Shape): Shape | undefined {
  return tuple?.length === 1 ? tuple[0] : undefined;
}

function everyEntry({ count, each }: Shape): Shape | undefined {
  return count ? undefined : each;
}

/** Mostly, an alternative applies unless the node has what marks another. */
function formClause({ alternatives, opaque }: Choice, index: number): Clause {
  const follows = alternatives[index]?.follows;
  if (follows !== undefined) return { text: `the node follows ${follows}` };
  if (opaque) return { text: `the node takes form ${index + 1} of the rule below`, opaque };
  const others = alternatives.filter((_, other) => other !== index).map(alternativeInWords);
  const separator = others.some((text) => text.includes(' ')) ? ', or ' : ' or ';
  return { text: `the node has ${others.join(separator)}`, negated: true };
}

function alternativeInWords({ follows, requires = [], requiresOneOf, allows }: Alternative): string {
  if (allows) return listOf(allows.slice(0, MOST_NAMES_ALLOWED).map(memberInWords), 'or');
  const options = requiresOneOf?.map((names) => listOf(names, 'and'));
  return follows ?? listOf(options ? [...requires, `(${listOf(options, 'or')})`] : requires, 'and');
}

function choiceSentence(choice: Choice): string {
  const marks = choice.alternatives.map(alternativeInWords);
  if (isDemanding(choice)) return `Needs ${choice.exclusive ? 'exactly' : 'at least'} one of: ${marks.join('; ')}`;
  return choice.alternatives[0]?.follows ? `Follows one of: ${marks.join(', ')}` : `Has either ${marks.join(', or ')}`;
}

function sentenceOf(rule: NodeRule): string {
  switch (rule.kind) {
    case 'choice':
      return choiceSentence(rule.choice);
    case 'notTogether':
      return `Not allowed together: ${listOf(rule.names, 'and')}`;
    case 'invalid':
      return `Not valid ${conditionsInWords([rule.condition])}`;
    case 'deprecated':
      return 'Deprecated';
    case 'recursive':
      return 'Takes the same properties and children as a node that it is in';
    case 'sameAs':
      return `Has the properties of ${rule.name}`;
  }
}
