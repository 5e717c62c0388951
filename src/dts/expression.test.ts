import { expect, test } from 'vitest';
import { evaluate } from './expression.ts';

test.each([
  ['2 + 3 * 4', 14n],
  ['(2 + 3) * 4', 20n],
  ['1 << 4 | 3', 19n],
  ['10 - 4 - 3', 3n],
  ['0x10UL + 010', 24n],
  ["'A'", 65n],
  ['~0', -1n],
  ['!7 || 2 >= 2 && 1 != 1', 0n],
  ['0 ? 1 : 2 ? 3 : 4', 3n],
])('%s is %s', (expression, value) => {
  expect(evaluate(expression)).toBe(value);
});

test.each(['', 'LANES + 1', '1 / 0', '(1', '1 2', `${'('.repeat(50_000)}1`])('%.20s has no value', (expression) => {
  expect(evaluate(expression)).toBeUndefined();
});
