import { expect, test } from 'vitest';
import { breachOf } from './allowed.ts';

const among = (...values) => ({ values: values.map((value) => ({ value })) });

test('a series allows its members, and nothing else', () => {
  expect(breachOf('gpio5', among('gpio0-gpio149'))).toBeUndefined();
  expect(breachOf('sdc2', among('gpio0-gpio149'))).toBe('the binding allows only "gpio0-gpio149"');
});

test('a number is not judged against macros', () => {
  expect(breachOf(3, among('MODE_FAST', 'MODE_SLOW'))).toBeUndefined();
});

test('a value may be in the list or in the range', () => {
  const facts = { ...among(0), range: { min: 10, max: 20 } };
  expect([0, 15, 5].map((value) => breachOf(value, facts))).toEqual([
    undefined,
    undefined,
    'the stated range is 10 to 20',
  ]);
});
