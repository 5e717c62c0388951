import type { AST } from '@eslint-community/regexpp';
import { distinct, remembered } from '../collections.ts';
import { matchesPattern } from '../match.ts';
import { syntaxOf, takesCharacter } from './syntax.ts';

/** What names are made of. The first character that fits makes the plainest sample. */
const ALPHABET = [...'0123456789abcdefghijklmnopqrstuvwxyzAFZ-_,.+@#'];
const MOST_SAMPLES = 400;
const LONGEST_SAMPLE = 200;
/** Stands for whatever may come before or after a pattern that is not anchored. */
const FILLER = 'zq';

const drafts = new Map<string, string[]>();
const samples = new Map<string, string[]>();

/**
 * Names that a pattern matches, the plainest first. Between them they take each alternative, each character of a
 * class, and few and many repeats. There are none where the pattern cannot be read or has too many.
 */
export function samplesOf(pattern: string): string[] {
  return remembered(samples, pattern, () => draftsOf(pattern).filter((draft) => matchesPattern(pattern, draft)));
}

/** Whether `wide` matches every name that `narrow` does, as far as samples tell. */
export function covers(wide: string, narrow: string): boolean {
  const isTaken = (name: string): boolean => matchesPattern(wide, name);
  // Most pairs part at the first draft, and then neither pattern need be compiled.
  const [first = ''] = draftsOf(narrow);
  if (!isTaken(first) && !narrow.includes('(?')) return false;
  return samplesOf(narrow).length > 0 && samplesOf(narrow).every(isTaken);
}

/** Whether some name may match both patterns. */
export function mayOverlap(a: string, b: string): boolean {
  const meets = (one: string, other: string): boolean =>
    samplesOf(one).length === 0 || samplesOf(one).some((name) => matchesPattern(other, name));
  return a === b || meets(a, b) || meets(b, a);
}

function draftsOf(pattern: string): string[] {
  return remembered(drafts, pattern, () => {
    const syntax = syntaxOf(pattern);
    const all = syntax?.alternatives.flatMap(({ elements }) => {
      const [opens, closes] = [elements[0]?.raw === '^', elements.at(-1)?.raw === '$'];
      return inSequence([opens ? [''] : ['', FILLER], ...elements.map(variantsOf), closes ? [''] : ['', FILLER]]);
    });
    const isWhole = all && all.length < MOST_SAMPLES && all.every(({ length }) => length < LONGEST_SAMPLE);
    return isWhole ? distinct(all) : [];
  });
}

function variantsOf(element: AST.Element): string[] {
  if (element.type === 'Assertion') return [''];
  if (element.type === 'Character') return [String.fromCharCode(element.value)];
  if (element.type === 'Group' || element.type === 'CapturingGroup')
    return element.alternatives.flatMap(({ elements }) => inSequence(elements.map(variantsOf))).slice(0, MOST_SAMPLES);
  if (element.type !== 'Quantifier') return ALPHABET.filter((character) => takesCharacter(element, character));
  const { min, max } = element;
  const once = variantsOf(element.element);
  const times = (count: number, text = ''): string =>
    text.repeat(Math.min(count, LONGEST_SAMPLE)).slice(0, LONGEST_SAMPLE);
  const fewest = Math.min(Math.max(min, 1), max);
  const more = [min + 2, min + 9].map((count) => times(Math.min(count, max), once.at(-1)));
  return distinct([times(min, once[0]), ...once.map((text) => times(fewest, text)), ...more]);
}

/** Varies one place at a time, which keeps the number of samples a sum and not a product. */
function inSequence(places: string[][]): string[] {
  if (places.some(({ length }) => length === 0)) return [];
  const plain = places.map(([first]) => first);
  const varied = places.flatMap((variants, at) => variants.slice(1).map((variant) => ({ at, variant })));
  const others = varied.slice(0, MOST_SAMPLES).map(({ at, variant }) => plain.with(at, variant).join(''));
  return [plain.join(''), ...others];
}
