import type { Matchable } from '../match.ts';
import type { Source } from '../source.ts';
import type { Shape } from '../values/shape.ts';

/** Something that is true or false of a node in a board file. */
export type Condition =
  /** It has the property or the child. */
  | { kind: 'present'; name: string }
  /** It has a property or a child whose name matches. */
  | { kind: 'matching'; pattern: string }
  /** The property has that shape, or with `contains` one of its entries has. `$nodename` is the node's name. */
  | { kind: 'value'; name: string; shape: Shape; contains?: true; orAbsent?: true }
  /** Its `compatible` is one of these lists. `null` stands for any string. */
  | { kind: 'compatible'; chains: (string | null)[][] }
  /** It takes one form of a choice. */
  | { kind: 'alternative'; index: number; choice: Choice }
  | { kind: 'not'; of: Condition }
  | { kind: 'all' | 'any'; of: Condition[] }
  /** The condition is about the node so many levels above. */
  | { kind: 'ancestor'; levels: number; of: Condition }
  /** A test that the model has no form for, and that cannot be judged. */
  | { kind: 'opaque'; source: Source };

/** A node's `oneOf`, which is `exclusive`, or its `anyOf`. */
export interface Choice {
  exclusive: boolean;
  alternatives: Alternative[];
  /** What is known of the alternatives does not tell them apart. */
  opaque?: true;
}

/** What sets one alternative apart from the others. */
export interface Alternative {
  /** The id of the schema that it is. */
  follows?: string;
  requires?: string[];
  /** It also requires all the names of one of these lists. */
  requiresOneOf?: string[][];
  /** Where it requires nothing of its own: what no other alternative lists. */
  allows?: Matchable[];
}

/** When a property or a child must, may or must not be there. All of `when` has to hold. */
export type PresenceRule =
  /** With `allowed` rules, it is allowed only where one of them holds. */
  | { kind: 'required' | 'forbidden' | 'allowed'; when: Condition[] }
  /** A pattern is forbidden, but another row may still allow a name that it matches. */
  | { kind: 'shadowed' }
  /** The author's words, which cannot be judged. */
  | { kind: 'prose'; text: string };

/** What a value must also be where all of `when` holds. */
export interface ValueRule {
  when: Condition[];
  shape: Shape;
}

/** A rule about a node as a whole, which holds where all of `when` does. */
export type NodeRule = { when?: Condition[]; source?: Source; linked?: true } & (
  | { kind: 'choice'; choice: Choice }
  | { kind: 'notTogether'; names: string[] }
  | { kind: 'invalid'; condition: Condition }
  | { kind: 'deprecated' }
  /** It takes the same properties and children as a node above it. */
  | { kind: 'recursive' }
  /** It has the properties of a sibling. */
  | { kind: 'sameAs'; name: string }
);

/** A condition, or its outcome where that is known. */
export type Truth = boolean | Condition;

/** The opposite of a truth. */
export function negate(truth: Truth): Truth {
  if (typeof truth === 'boolean') return !truth;
  return truth.kind === 'not' ? truth.of : { kind: 'not', of: truth };
}

/** All of several truths, or any. */
export function join(truths: readonly Truth[], kind: 'all' | 'any'): Truth {
  const decisive = kind === 'any';
  if (truths.includes(decisive)) return decisive;
  const open = truths.filter((truth) => typeof truth !== 'boolean');
  return open.length < 2 ? (open[0] ?? !decisive) : { kind, of: open };
}

/** Whether each alternative of a choice requires something, so that a node without any of it is invalid. */
export function isDemanding({ alternatives }: Choice): boolean {
  return alternatives.every(({ requires, requiresOneOf }) => requires ?? requiresOneOf);
}
