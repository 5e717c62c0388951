import { expect, test } from 'vitest';
import { nearest, slipsBetween } from './spelling.ts';

test.each([
  ['clocks', 'clocks', 0],
  ['clocks', 'clcoks', 1],
  ['clocks', 'clock', 1],
  ['clocks', 'blocky', 2],
  ['clocks', 'resets', undefined],
])('from %s to %s is %s slips', (a, b, slips) => {
  expect(slipsBetween(a, b, 2)).toBe(slips);
});

test('the nearest names come first, with those that hold the wanted one', () => {
  expect(nearest('Clock', ['assigned-clocks', 'reg', 'clocks', 'clcok'])).toEqual([
    'clcok',
    'clocks',
    'assigned-clocks',
  ]);
});
