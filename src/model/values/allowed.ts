import type { ValueFacts } from '../binding.ts';
import { matchesPattern } from '../match.ts';
import { listed } from '../wording.ts';
import { isWithin } from './intersect.ts';
import type { AllowedValue, Scalar } from './shape.ts';

/** Many values as one, such as `gpio0-gpio149`. */
const SERIES = /^([a-z_]{1,32})\d{1,8} ?(?:-|\.{2,3}) ?(?:\1)?\d+$/i;

type Allowed = Pick<ValueFacts, 'values' | 'range'>;

/** Whether `value` is outside what the binding allows. A value of another kind than the stated ones passes. */
export function isBreach(value: Scalar, { values, range }: Allowed): boolean {
  if (values?.some((allowed) => typeof allowed.value !== typeof value || isAllowed(value, allowed))) return false;
  if (!range) return Boolean(values?.length);
  return typeof value === 'number' && !isWithin(value, range);
}

/** What the binding allows, in words, if `value` is outside it. */
export function breachOf(value: Scalar, allowed: Allowed): string | undefined {
  if (!isBreach(value, allowed)) return undefined;
  const { values = [], range } = allowed;
  if (range) {
    const { min, max } = range;
    if (min === undefined) return `the stated maximum is ${max}`;
    return max === undefined ? `the stated minimum is ${min}` : `the stated range is ${min} to ${max}`;
  }
  const [patterns, plain] = [values.filter(({ pattern }) => pattern), values.filter(({ pattern }) => !pattern)];
  const words = [
    listed(plain.map((each) => each.value)),
    ...patterns.slice(0, 2).map((each) => `what matches ${each.value}`),
  ];
  return `the binding allows only ${words.filter(Boolean).join(', or ')}`;
}

function isAllowed(value: Scalar, allowed: AllowedValue): boolean {
  if (allowed.pattern) return matchesPattern(String(allowed.value), String(value));
  if (allowed.value === value) return true;
  const series = typeof allowed.value === 'string' ? SERIES.exec(allowed.value)?.[1] : undefined;
  return series !== undefined && String(value).startsWith(series);
}
