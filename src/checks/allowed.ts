import type { ValueFacts } from '../model/binding.ts';
import { matchesPattern } from '../model/match.ts';
import type { AllowedValue, Scalar } from '../model/values/shape.ts';
import { listed } from './finding.ts';

/** Many values as one, such as `gpio0-gpio149`. */
const SERIES = /^([a-z_]{1,32})\d{1,8} ?(?:-|\.{2,3}) ?(?:\1)?\d+$/i;

/** What the binding allows, in words, if `value` is outside it. A value of another kind than the stated ones passes. */
export function breachOf(value: Scalar, { values, range }: ValueFacts): string | undefined {
  if (values?.length) {
    if (values.some((allowed) => typeof allowed.value !== typeof value || isAllowed(value, allowed))) return undefined;
    if (!range) return `the binding allows only ${listed(values.map((allowed) => allowed.value))}`;
  }
  if (typeof value !== 'number' || !range) return undefined;
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = range;
  if (value >= min && value <= max) return undefined;
  if (range.min === undefined) return `the stated maximum is ${max}`;
  return range.max === undefined ? `the stated minimum is ${min}` : `the stated range is ${min} to ${max}`;
}

function isAllowed(value: Scalar, allowed: AllowedValue): boolean {
  if (allowed.pattern) return matchesPattern(String(allowed.value), String(value));
  const series = SERIES.exec(String(allowed.value))?.[1];
  return allowed.value === value || (series !== undefined && String(value).startsWith(series));
}
