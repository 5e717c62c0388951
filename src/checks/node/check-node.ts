import { firstBy } from '../../model/collections.ts';
import { membersNamed } from '../../model/members.ts';
import { checkAdmission, writtenIn } from './admission.ts';
import { checkDeprecated } from './deprecated.ts';
import { type Fault, isSound, type Report } from './fault.ts';
import type { Governor } from './governor.ts';
import { checkNodeRules } from './node-rules.ts';
import { checkUndescribed, checkValueInProse, isPlainlyMissing, type Surroundings } from './prose.ts';
import { checkRequired } from './required.ts';
import type { NodeSubject } from './subject.ts';
import { checkSpecifiers, checkValue } from './values.ts';

/** Each unknown name is compared with all rows, so their number is bounded. */
const MOST_UNDESCRIBED = 200;

/** Holds one node against all that govern it. This is the one checker of boards and of examples. */
export function checkNode(subject: NodeSubject, governors: readonly Governor[], surroundings: Surroundings): Report {
  const report: Report = { faults: [], doubts: new Set() };
  const properties = [...subject.node.properties.values()];
  const written = writtenIn(subject);
  for (const governor of governors.filter(({ isGuess }) => !isGuess)) {
    if (governor.binding.exact) {
      for (const each of written) checkAdmission(each, governor, subject, report);
      for (const property of properties) checkValue(property, governor, subject, report);
      checkNodeRules(governor, subject, report);
    } else
      for (const property of properties) checkValueInProse(property, governor, subject, surroundings.catalog, report);
    checkRequired(governor, subject, report);
    checkDeprecated(governor, subject, report);
  }
  for (const property of properties) checkSpecifiers(property, subject, report);
  for (const property of properties.slice(0, MOST_UNDESCRIBED))
    checkUndescribed(property, governors, subject, surroundings, report);
  const faults = report.faults.filter((fault) => !isExcused(fault, subject) && !isOverruled(fault, governors));
  // One slip may break several schemas, and is told once, by the one that is surest and most particular.
  const ranked = faults.toSorted((a, b) => Number(b.isSettled) - Number(a.isSettled));
  const told = new Set(firstBy(ranked, ({ code, name }) => `${code === 'deprecated'} ${name}`).values());
  return { faults: faults.filter((fault) => told.has(fault)), doubts: report.doubts };
}

function isExcused({ code, governor, member }: Fault, subject: NodeSubject): boolean {
  if (code !== 'missing-property') return false;
  if (subject.isDisabled) return true;
  return (
    !(governor && isSound(governor.binding)) && (!member || 'children' in member || !isPlainlyMissing(member, subject))
  );
}

/** The end of a name gives it a type, unless prose that is older than that rule gives it another. */
function isOverruled({ name, governor, member }: Fault, governors: readonly Governor[]): boolean {
  const isBySuffix = governor?.isCommon && member && 'match' in member;
  return (
    Boolean(isBySuffix) &&
    governors.some(({ binding, node }) => !binding.exact && membersNamed(node, name).rows.length > 0)
  );
}
