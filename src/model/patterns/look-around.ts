import type { AST } from '@eslint-community/regexpp';
import { remembered } from '../collections.ts';
import { takesCharacter } from './syntax.ts';

/** The work grows with the cube of the length at worst, and no name in a devicetree is this long. */
const LONGEST_TEXT = 200;

/**
 * Whether a pattern is found in a text. RE2 has no look-ahead or look-behind, and a backtracking engine can be made to
 * run for ever. This one works out once, for each part of the pattern and each start, where that part can end.
 */
export function isFoundIn(pattern: AST.Pattern, text: string): boolean {
  if (text.length > LONGEST_TEXT) return false;
  const known = new Map<AST.Node, number[][]>();
  const places = Array.from({ length: text.length + 1 }, (_, at) => at);

  function endsOf(element: AST.Element, start: number): number[] {
    const byStart = remembered(known, element, () => []);
    byStart[start] ??= workOut(element, start);
    return byStart[start];
  }

  function step(starts: readonly number[], element: AST.Element): number[] {
    return [...new Set(starts.flatMap((start) => endsOf(element, start)))];
  }

  function endsOfAny({ alternatives }: { alternatives: AST.Alternative[] }, starts: number[]): number[] {
    return alternatives.flatMap(({ elements }) => elements.reduce(step, starts));
  }

  function workOut(element: AST.Element, start: number): number[] {
    if (element.type === 'Assertion') return holds(element, start) ? [start] : [];
    if (element.type === 'Group' || element.type === 'CapturingGroup') return endsOfAny(element, [start]);
    if (element.type === 'Quantifier') return repeated(element, start);
    return start < text.length && takesCharacter(element, text.charAt(start)) ? [start + 1] : [];
  }

  function repeated({ element, min, max }: AST.Quantifier, start: number): number[] {
    let latest = [start];
    for (let count = 0; count < Math.min(min, places.length); count++) latest = step(latest, element);
    const ends = new Set(latest);
    for (let count = min; count < max && latest.length > 0; count++)
      latest = step(latest, element).filter((end) => ends.size < ends.add(end).size);
    return [...ends];
  }

  function holds(assertion: AST.Assertion, at: number): boolean {
    if (assertion.kind === 'lookahead') return endsOfAny(assertion, [at]).length > 0 !== assertion.negate;
    if (assertion.kind === 'lookbehind') return endsOfAny(assertion, places).includes(at) !== assertion.negate;
    if (assertion.kind !== 'word') return at === (assertion.kind === 'start' ? 0 : text.length);
    return (/\w/.test(text.charAt(at - 1)) !== /\w/.test(text.charAt(at))) !== assertion.negate;
  }

  return endsOfAny(pattern, places).length > 0;
}
