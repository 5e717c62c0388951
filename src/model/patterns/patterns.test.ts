import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesPattern } from '../match.ts';
import { covers, mayOverlap, samplesOf } from './samples.ts';

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('a', 'b', '-', '.', '[ab]', '[^a]', '\\d'),
    tie('pattern').map((inner) => `(${inner})`),
  ),
  piece: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '{2}', '{1,2}')).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b'),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('atom')).map(([kind, inner]) => `(?${kind}${inner})`),
  ),
  pattern: fc
    .array(fc.array(tie('piece'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((pieces) => pieces.join('')).join('|')),
}));
const name = fc.string({ unit: fc.constantFrom('a', 'b', '-', '1'), maxLength: 6 });

test('a pattern with look-around matches what JavaScript says that it does', () => {
  fc.assert(
    fc.property(pattern, name, (source, text) => {
      const guarded = `(?<!z)(?:${source})`;
      expect(matchesPattern(guarded, text)).toBe(new RegExp(guarded).test(text));
    }),
    { seed: 12, numRuns: 500 },
  );
});

test('a pattern that would make a backtracking engine run for ever gets its answer', () => {
  expect(matchesPattern('^(?=(a+)+$)(a|aa)+b', `${'a'.repeat(60)}!`)).toBe(false);
});

test('every sample of a pattern matches it, and the plainest is first', () => {
  const source = '^(buck|ldo)[1-3](-aux)?$';
  expect(samplesOf(source)[0]).toBe('buck1');
  expect(samplesOf(source)).toEqual(expect.arrayContaining(['ldo1', 'buck3', 'buck1-aux']));
  expect(samplesOf(source).filter((sample) => !new RegExp(source).test(sample))).toEqual([]);
});

test.each([
  ['^rail[0-9]$', '^rail[3-4]$', true, true],
  ['^rail[3-4]$', '^rail[0-9]$', false, true],
  ['^rail[0-9]$', '^rail[0-9]+$', false, true],
  ['-state$', '^uart-[a-z]+-state$', true, true],
  ['^rail[0-9]$', '^rail', false, true],
  ['^rail[0-2]$', '^rail[3-4]$', false, false],
])('%s against %s: covers %s, overlaps %s', (wide, narrow, isCovered, overlaps) => {
  expect([covers(wide, narrow), mayOverlap(wide, narrow)]).toEqual([isCovered, overlaps]);
});
