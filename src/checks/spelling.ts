import { withoutVendor } from '../model/names.ts';
import { slipsBetween } from '../model/spelling.ts';

const LONGEST_NAME = 100;
const MOST_CANDIDATES = 1000;
const MOST_SLIPS = 2;

/** The candidate that `name` is most likely another spelling of, if any is close enough. */
export function lookalike<Candidate extends { name: string }>(
  name: string,
  candidates: readonly Candidate[],
): Candidate | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  let best: Candidate | undefined;
  let least = MOST_SLIPS + 1;
  for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
    if (candidate.name === name || candidate.name.length > LONGEST_NAME) continue;
    const slips = respellingCost(name, candidate.name);
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

/** Another vendor prefix, case, punctuation or plural is the same name. Another number or short word is not. */
function respellingCost(a: string, b: string): number {
  if (letters(a) === letters(b) || withoutVendor(a) === withoutVendor(b)) return 0;
  const slips = slipsBetween(a, b, MOST_SLIPS);
  if (slips === undefined || a.replace(/\D+/g, '') !== b.replace(/\D+/g, '')) return Number.POSITIVE_INFINITY;
  return differingWord(a, b).length > 2 * slips + 1 ? slips : Number.POSITIVE_INFINITY;
}

function letters(name: string): string {
  return name.toLowerCase().replace(/s(?![a-z])|[^a-z\d]/g, '');
}

/** The first word in which two names differ, in the longer of its two forms. */
function differingWord(a: string, b: string): string {
  const [wordsOfA, wordsOfB] = [a.split(/[,_-]/), b.split(/[,_-]/)];
  const index = wordsOfA.findIndex((word, at) => word !== wordsOfB[at]);
  const [first = '', second = ''] = [wordsOfA[index], wordsOfB[index]];
  return first.length > second.length ? first : second;
}
