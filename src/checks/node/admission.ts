// Whether a node may have each of its properties and children.

import type { Position } from '../../dts/tree.ts';
import type { BindingNode, Property } from '../../model/binding.ts';
import { isTestable } from '../../model/match.ts';
import { ANY_NAME, isImpliedIn, membersNamed } from '../../model/members.ts';
import type { Condition } from '../../model/rules/condition.ts';
import { appliesTo, isForbiddenOn } from '../../model/rules/presence.ts';
import { conditionsInWords } from '../../model/rules/sentences.ts';
import { quoted } from '../../model/wording.ts';
import { lookalike } from '../spelling.ts';
import { type Fault, isSettledBy, lacksSchema, type Report } from './fault.ts';
import { factsFor, type Governor } from './governor.ts';
import type { NodeSubject } from './subject.ts';

/** A property or a child as a node has it. */
export interface Written {
  name: string;
  isNode: boolean;
  at?: Position;
}

/** A node's properties, and then its children. */
export function writtenIn({ node }: NodeSubject): Written[] {
  return [
    ...Array.from(node.properties.values(), (at) => ({ name: at.name, isNode: false, at })),
    ...node.children.map(({ name, blocks }) => ({ name, isNode: true, at: blocks[0] })),
  ];
}

/** Why a schema refuses a name, as the end of a sentence. */
interface Refusal extends Pick<Fault, 'hint' | 'member'> {
  reason: string;
  isInDoubt?: boolean;
}

/** Reports a property or a child that a schema refuses. */
export function checkAdmission(written: Written, governor: Governor, subject: NodeSubject, report: Report): void {
  const { name, isNode, at } = written;
  const refusal = refusalOf(written, governor, subject, report.doubts);
  if (!refusal) return;
  const { reason, hint, member, isInDoubt } = refusal;
  const deed = `${isNode ? 'has the child' : 'sets'} ${quoted(name)}, which ${reason}`;
  const isSettled = !isInDoubt && isSettledBy(governor, member);
  report.faults.push({
    code: isNode ? 'unknown-node' : 'unknown-property',
    name,
    at,
    deed,
    hint,
    isSettled,
    governor,
    member,
  });
}

/** Why a schema refuses a name, if it does. What cannot be judged is added to `doubts`. */
export function refusalOf(
  written: Written,
  governor: Governor,
  subject: NodeSubject,
  doubts: Set<string>,
): Refusal | undefined {
  const { name, isNode } = written;
  const { node } = governor;
  const { rows, children } = membersNamed(node, name);
  if (!node.closed && rows.length + children.length === 0) return undefined;
  const members = [...rows, ...children];
  const facts = factsFor(governor, subject);
  for (const member of members) {
    const { answer, when } = isForbiddenOn(member, facts);
    if (answer) return { reason: `is not allowed${reasonOf(member, when, governor)}`, hint: 'remove it', member };
    if (answer === undefined && subject.isWhole)
      doubts.add(`Whether ${quoted(name)} is allowed depends on a rule that cannot be judged.`);
  }
  const applying = members.filter((member) => appliesTo(member, facts) !== false);
  // A row with no type may be one for a node, as `true` is.
  const isOfItsKind = (member: Property | BindingNode): boolean =>
    'children' in member ? isNode || member.orProperty === true : !isNode || member.typeFrom !== 'stated';
  if (applying.some(isOfItsKind)) return undefined;
  const [other] = applying;
  if (other && (other.name === name || (isNode && !node.closed)))
    return {
      reason: `the binding has as ${isNode ? 'a property' : 'a child node'}`,
      hint: 'write it as the binding does',
      member: other,
      // A node whose name only looks like a property's, such as `reset-gpio`, does no harm.
      isInDoubt: other.name !== name,
    };
  if ((!node.closed && !other) || isImpliedIn(node, name)) return undefined;
  const obstacle = lacksSchema(governor.binding)
    ? 'a schema that is not among the sources'
    : !patternsOf(node).every(isTestable) && 'a pattern that cannot be tested';
  if (obstacle) {
    doubts.add(`Whether ${quoted(name)} is allowed depends on ${obstacle}.`);
    return undefined;
  }
  const gated = members.find((member) => !applying.includes(member));
  if (gated)
    return {
      reason: 'the binding allows only in other cases',
      hint: 'remove it, or see when it is allowed',
      member: gated,
    };
  if (governor.isCommon)
    return {
      reason: 'is no valid name',
      hint: 'a name has up to 64 letters, digits and , . _ + -, and a unit address is in hexadecimal without "0x"',
    };
  // The validator passes over this keyword on a node that a board has yet to finish.
  const isInDoubt =
    (subject.isDisabled && node.closedBy === 'unevaluatedProperties') || (governor.isMisnamed && isNode);
  return { reason: 'the binding does not describe', ...suggestionFor(written, governor, subject), isInDoubt };
}

/** What to do about a name that a binding does not describe. */
export function suggestionFor(
  { name, isNode }: Written,
  { node }: Governor,
  subject: NodeSubject,
): Pick<Fault, 'hint' | 'member'> {
  const unused = node.properties.filter((row) => !row.match && row.presence !== 'forbidden' && !subject.has(row.name));
  const member = isNode ? undefined : lookalike(name, unused);
  if (member) return { hint: `did you mean ${quoted(member.name)}?`, member };
  const names = isNode
    ? node.children.flatMap((child) =>
        child.presence === 'forbidden' || child.pattern === ANY_NAME ? [] : (child.name ?? []),
      )
    : [];
  if (names.length > 0)
    return {
      hint: `rename or remove it; the binding has ${names.slice(0, 6).join(', ')}${names.length > 6 ? ' and more' : ''}`,
    };
  return { hint: 'remove it, or describe it in the binding' };
}

function patternsOf({ properties, children }: BindingNode): string[] {
  return [
    ...properties.flatMap(({ name, match }) => (match ? [name] : [])),
    ...children.flatMap(({ pattern }) => pattern ?? []),
  ];
}

function reasonOf({ cases }: Property | BindingNode, when: Condition[] | undefined, { compatible }: Governor): string {
  if (when) return ` ${conditionsInWords(when)}`;
  return cases && compatible ? ` with ${compatible.name}` : ' here';
}
