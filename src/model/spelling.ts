import { distance } from 'fastest-levenshtein';
import { compareText, distinct } from './collections.ts';

const LONGEST_NAME = 200;
const MOST_SUGGESTIONS = 5;

/** How many typing slips lie between two names, if no more than `most` do. Two letters swapped are one slip. */
export function slipsBetween(a: string, b: string, most: number): number | undefined {
  if (Math.abs(a.length - b.length) > most || a.length > LONGEST_NAME) return undefined;
  const edits = distance(a, b);
  const slips = edits === 2 && isSwap(a, b) ? 1 : edits;
  return slips <= most ? slips : undefined;
}

/** The few of `names` that `wanted` may be a slip of, or is a part of, the nearest first. Case does not count. */
export function nearest(wanted: string, names: Iterable<string>, most: number = MOST_SUGGESTIONS): string[] {
  const folded = wanted.toLowerCase();
  const allowed = Math.max(2, folded.length / 4);
  return distinct(names)
    .flatMap((name) => {
      const isPart = name.length <= LONGEST_NAME && name.toLowerCase().includes(folded);
      const slips = isPart ? name.length - folded.length : slipsBetween(folded, name.toLowerCase(), allowed);
      return slips === undefined ? [] : [{ name, slips }];
    })
    .sort((a, b) => a.slips - b.slips || compareText(a.name, b.name))
    .slice(0, most)
    .map(({ name }) => name);
}

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
