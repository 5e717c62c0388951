import { ANY_NAME } from '../../model/members.ts';
import { isRequiredOf } from '../../model/rules/presence.ts';
import { conditionsInWords } from '../../model/rules/sentences.ts';
import { quoted, squeeze } from '../../model/wording.ts';
import { isSettledBy, type Report } from './fault.ts';
import { factsFor, type Governor } from './governor.ts';
import type { NodeSubject } from './subject.ts';

/** Reports each property and child that a node must have, and lacks. */
export function checkRequired(governor: Governor, subject: NodeSubject, report: Report): void {
  const facts = factsFor(governor, subject);
  for (const member of [...governor.node.properties, ...governor.node.children]) {
    const { name, presence, conditions } = member;
    const isPattern =
      'children' in member ? member.pattern !== undefined || member.role !== 'child' : member.match !== undefined;
    if (name === undefined || isPattern || (presence !== 'required' && !conditions)) continue;
    const isThere = subject.hasAnyFormOf(name);
    const { answer, when } = isThere ? { answer: false, when: undefined } : isRequiredOf(member, facts);
    if (answer === false) continue;
    if (answer === undefined || isThere === undefined) {
      if (subject.isWhole)
        report.doubts.add(`Whether ${quoted(name)} is required depends on a rule that cannot be judged.`);
      continue;
    }
    const what = `${'children' in member ? 'child ' : ''}${quoted(name)}`;
    const reason = when
      ? conditionsInWords(when)
      : governor.node.pattern === ANY_NAME && 'of any child that its parent has no name for';
    const deed = reason ? `lacks ${what}, which is required ${reason}` : `lacks the required ${what}`;
    report.faults.push({
      code: 'missing-property',
      name,
      deed,
      hint: hintFor(what, governor),
      isSettled: isSettledBy(governor, member),
      governor,
      member,
    });
  }
}

/** What a core schema asks of any other child mostly means that the node is in the wrong place, and its words say so. */
function hintFor(what: string, { binding, node }: Governor): string {
  const advice = binding.builtIn && node.pattern === ANY_NAME && node.description;
  return advice ? squeeze(advice) : `add ${what} to the node`;
}
