// Whether the value of each property is one that its rows allow.

import { decoded } from '../../dts/decode.ts';
import type { DtsProperty } from '../../dts/tree.ts';
import type { Property } from '../../model/binding.ts';
import { membersNamed } from '../../model/members.ts';
import { allHold } from '../../model/rules/holds.ts';
import { appliesTo, isForbiddenOn } from '../../model/rules/presence.ts';
import { conditionsInWords } from '../../model/rules/sentences.ts';
import type { Explanation } from '../../model/values/fit.ts';
import { phraseOf } from '../../model/values/phrase.ts';
import type { Shape } from '../../model/values/shape.ts';
import { counted, listed, quoted, summaryOf } from '../../model/wording.ts';
import { isReferenceList, providerCellsOf, settledEntries } from './entries.ts';
import { type Fault, isSettledBy, type Report } from './fault.ts';
import { factsFor, type Governor } from './governor.ts';
import type { NodeSubject } from './subject.ts';
import { valueFit } from './value-fit.ts';

const LONGEST_HINT = 240;

/** Reports a value that a schema refuses. */
export function checkValue(property: DtsProperty, governor: Governor, subject: NodeSubject, report: Report): void {
  const { name } = property;
  const facts = factsFor(governor, subject);
  for (const row of membersNamed(governor.node, name).rows) {
    if (!appliesTo(row, facts) || isForbiddenOn(row, facts).answer) continue;
    const { values, range, count, shape = { values, range, count }, valueRules = [] } = row;
    for (const { when, shape: wanted } of [{ when: [], shape }, ...valueRules]) {
      // What holds for certain is part of the row's own shape too.
      const applies = when.length === 0 ? wanted === shape : allHold(when, facts);
      if (applies === false) continue;
      // The row of `interrupts` also serves the form in which each entry starts with a phandle.
      const { fit, isSure } = valueFit(
        property,
        row.name === name || row.match ? wanted : { count: wanted.count },
        row.name === name || row.match ? row : {},
        subject,
      );
      if (fit === true) continue;
      if (!fit || !applies) {
        const cause = applies
          ? 'it has a macro, a reference or a rule that cannot be worked out'
          : 'a condition cannot be judged';
        if (!governor.isCommon) report.doubts.add(`The value of ${quoted(name)} is not wholly judged, since ${cause}.`);
        continue;
      }
      const fault = valueFault(property, fit.explain(), when.length > 0 ? ` ${conditionsInWords(when)}` : '');
      const hint = name === 'compatible' && when.length === 0 ? chainHint(governor) : shapeHint(wanted, row);
      report.faults.push({ ...fault, hint, isSettled: isSure && isSettledBy(governor, row), governor, member: row });
      return;
    }
  }
}

/** A misfit in words. */
export function valueFault(
  at: DtsProperty,
  { of, has, wanted }: Explanation,
  condition = '',
): Pick<Fault, 'code' | 'name' | 'at' | 'deed'> {
  const { name } = at;
  const deed = `${of === 'count' ? `gives ${quoted(name)}` : `sets ${quoted(name)} to`} ${has}, but ${wanted}${condition}`;
  return { code: of === 'count' && name !== 'compatible' ? 'wrong-count' : 'invalid-value', name, at, deed };
}

/** Reports a reference that has another number of cells than its provider asks for. The validator leaves this to dtc. */
export function checkSpecifiers(property: DtsProperty, subject: NodeSubject, report: Report): void {
  const { name } = property;
  const value = isReferenceList(name) && name !== 'interconnects' ? decoded(property) : undefined;
  const entries = value?.kind === 'cells' ? settledEntries(name, value.groups, subject) : undefined;
  for (const [{ target } = {}, ...cells] of entries ?? []) {
    const wanted = target === undefined ? undefined : subject.cellsOf(providerCellsOf(name), target);
    if (wanted === undefined || wanted === cells.length || cells.some(({ isMacro }) => isMacro)) continue;
    const deed = `gives &${target} ${counted(cells.length, 'cell')} in ${quoted(name)}, but that node's ${providerCellsOf(name)} is ${wanted}`;
    report.faults.push({
      code: 'wrong-count',
      name,
      at: property,
      deed,
      hint: `write ${counted(wanted, 'cell')} after &${target}`,
      isSettled: false,
    });
    return;
  }
}

function shapeHint(shape: Shape, { type }: Property): string {
  const phrase = summaryOf(phraseOf({ ...shape, description: undefined, default: undefined }), LONGEST_HINT);
  return phrase ? `the binding asks for ${phrase}` : `write it as a ${type ?? 'value of another type'}`;
}

function chainHint({ compatible, parent }: Governor): string {
  if (!compatible || parent) return 'write one of the lists of strings that the binding has for this node';
  const { name, entry } = compatible;
  if (entry.fallbackOnly) return `${quoted(name)} only follows the string of a particular device; put that before it`;
  return `write compatible = ${listed([name, ...(entry.fallbacks ?? [])])}`;
}
