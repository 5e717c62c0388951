import type { ValueFacts } from '../binding.ts';
import { matchesPattern } from '../match.ts';
import { listed } from '../wording.ts';
import type { AllowedValue, Scalar } from './shape.ts';

/** Many values as one, such as `gpio0-gpio149`. */
const SERIES = /^([a-z_]{1,32})\d{1,8} ?(?:-|\.{2,3}) ?(?:\1)?\d+$/i;

/** What the binding allows, in words, if `value` is outside it. A value of another kind than the stated ones passes. */
export function breachOf(value: Scalar, { values, range }: Pick<ValueFacts, 'values' | 'range'>): string | undefined {
  if (values?.length) {
    if (values.some((allowed) => typeof allowed.value !== typeof value || isAllowed(value, allowed))) return undefined;
    const [patterns, plain] = [values.filter(({ pattern }) => pattern), values.filter(({ pattern }) => !pattern)];
    const words = [
      listed(plain.map((allowed) => allowed.value)),
      ...patterns.slice(0, 2).map((each) => `what matches ${each.value}`),
    ];
    if (!range) return `the binding allows only ${words.filter(Boolean).join(', or ')}`;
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
