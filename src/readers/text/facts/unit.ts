import { standardProperty } from '../../../model/standard.ts';
import type { Scalar } from '../../../model/values/shape.ts';
import { leadingQuantity, UNIT, unitSpelt } from './numbers.ts';

const SAID = new RegExp(
  `(?:\\b(?:in|units?(?: of| is| are|:)?) \\(?(?:units? of )?|^(?=\\w+;)|[([](?=\\w\\w+[\\])]))(${UNIT})`,
  'gi',
);
const MAY_BE_CODED = /step|code|register|\bbits?\b|index|\bsee\b|\d ?[-=:] |deci|centi|milli|micro/i;
const SUFFIX = /[-_](ns|us|usec|ms|msec|secs?|hz|khz|mhz|uv|mv|ua|ma|ohms?|uohms?|kohms?|bytes)$/i;

/** The unit of a property's value: by its name's suffix, or else the one unit that its description names. */
export function unitOf(name: string, text: string, shown: readonly Scalar[], isCompound: boolean): string | undefined {
  const suffix = SUFFIX.exec(name)?.[1];
  const standard = standardProperty(name);
  const named = standard?.unit ?? (suffix && unitSpelt(suffix));
  if (named) return named;
  if (name === 'max-frequency' && !/\bin [kM]Hz/i.test(text)) return 'Hz';
  if (standard || (isCompound && /[,:]/.test(text))) return undefined;
  const said = new Set([...text.matchAll(SAID)].map(([, word = '']) => (word === 's' ? undefined : unitSpelt(word))));
  // "In steps of 50 mV" makes the value a count of steps.
  const isScaled = /\b(?:units?|multiples?|increments?) of \d|\b(?:tenths?|hundredths?|1\/\d+)\b/i.test(text);
  if (isScaled || said.size > 1) return undefined;
  return [...said][0] ?? unitOfDefault(text, shown);
}

/** "Default is 20 ms" gives the unit too, where the examples set numbers of that size and so no codes. */
function unitOfDefault(text: string, shown: readonly Scalar[]): string | undefined {
  const start = /\bdefault\D{0,30}/i.exec(text);
  const quantity = start && leadingQuantity(text.slice(start.index + start[0].length));
  if (!quantity || !Number.isInteger(quantity.value)) return undefined;
  // Nobody writes 2500000 uA for 2.5 A, unless the cell does.
  if (shown.length === 0 && quantity.value >= 100_000) return quantity.unit;
  if (shown.length === 0) return quantity.unit === '%' && !MAY_BE_CODED.test(text) ? '%' : undefined;
  const isAlike = (value: Scalar): boolean =>
    typeof value === 'number' && value * 4 >= quantity.value && value <= quantity.value * 50;
  return shown.every(isAlike) ? quantity.unit : undefined;
}
