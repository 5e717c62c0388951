import type { Property } from '../../model/binding.ts';
import type { SourceDocument } from '../../model/document.ts';
import { breachOf } from '../../model/values/allowed.ts';
import type { Scalar } from '../../model/values/shape.ts';
import { allProperties } from '../../model/walk.ts';
import { listed, quoted } from '../../model/wording.ts';
import { indentOf } from '../../prose/lines.ts';
import { lineOf, warning } from '../finding.ts';
import type { Rule } from '../subject.ts';

/** A default that is outside the property's own range or values. */
export const invalidDefault: Rule = ({ binding, document }) =>
  allProperties(binding).flatMap((row) => {
    const { name, line, default: value, inheritedFrom } = row;
    if (value === undefined || Array.isArray(value) || line === undefined) return [];
    const breach = breachOf(value, row);
    if (!breach || isMeaning(value, row)) return [];
    // A schema may narrow the values of an inherited property past its default.
    if (inheritedFrom !== undefined && !statesDefault(line, document)) return [];
    const message = `the default of ${quoted(name)} is ${listed([value])}, but ${breach}`;
    return [warning('invalid-default', { line }, message, 'correct the default, or allow it as a value')];
  });

/** Where the values are codes for quantities, the default may be given as the quantity. */
function isMeaning(value: Scalar, { values = [], description = '' }: Property): boolean {
  const mentions = (text: string): number => text.split(/\W+/).filter((word) => word === String(value)).length;
  return values.some(({ meaning = '' }) => mentions(meaning) > 0) || mentions(description) > 1;
}

/** Whether the lines indented below `line` have a default. */
function statesDefault(line: number, document: SourceDocument): boolean {
  for (let at = line + 1; indentOf(lineOf(document, at)) > indentOf(lineOf(document, line)); at++)
    if (lineOf(document, at).includes('default:')) return true;
  return false;
}
