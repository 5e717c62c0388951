import { matchesPattern } from '../../model/match.ts';
import { membersNamed } from '../../model/members.ts';
import { quoted } from '../../model/wording.ts';
import type { Report } from './fault.ts';
import type { Governor } from './governor.ts';
import type { Shelf } from './shelf.ts';
import type { NodeSubject } from './subject.ts';

/** Reports the strings of a node that no binding documents. */
export function checkCompatibles(
  subject: NodeSubject,
  governors: readonly Governor[],
  shelf: Shelf,
  report: Report,
): void {
  for (const name of subject.compatibles) {
    if (shelf.claimsOn(name).length > 0 || governors.some((governor) => allows(governor, name))) continue;
    // A plain word such as "spidev" is in many a sentence.
    const mention = /[,-]/.test(name) ? shelf.mentionOf(name, []) : undefined;
    if (mention !== undefined) {
      report.doubts.add(`No binding lists ${quoted(name)}, but ${mention} mentions it, and may be its binding.`);
      continue;
    }
    const meant = shelf.nearestCompatible(name);
    report.faults.unshift({
      code: 'unknown-compatible',
      name: 'compatible',
      at: subject.node.properties.get('compatible'),
      deed: `has the compatible ${quoted(name)}, which no binding documents`,
      hint: meant
        ? `did you mean ${quoted(meant)}? If not, document it`
        : 'add it to a binding, or name the tree that has one as a source',
      isSettled: false,
      search: name,
    });
  }
}

/** A schema may allow a child's string that it has from another schema, or by a pattern that claims nothing. */
function allows({ node, isCommon }: Governor, name: string): boolean {
  const values = isCommon ? undefined : membersNamed(node, 'compatible').rows[0]?.values;
  return (
    values?.some(({ value, pattern }) => (pattern ? matchesPattern(String(value), name) : value === name)) ?? false
  );
}
