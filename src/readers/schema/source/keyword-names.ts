import { remembered } from '../../../model/collections.ts';
import { slipsBetween } from '../../../model/spelling.ts';

/** Shorter words are too easily another word. */
const SHORTEST_CORRECTED = 8;

/** Gives the keyword that a key is, or is a slip for (`-const`, `Description`, `patternPropetries`), in lower case. */
export function keywordFinder(keywords: readonly string[]): (key: string) => string {
  const known = new Set(keywords);
  const long = keywords.filter(({ length }) => length >= SHORTEST_CORRECTED);
  const correct = (key: string): string => {
    const word = (key.startsWith('-') ? key.slice(1) : key).toLowerCase();
    if (known.has(word) || word.length < SHORTEST_CORRECTED || !/^[a-z]{1,24}$/.test(word)) return word;
    return long.find((keyword) => slipsBetween(keyword, word, keyword.length > 9 ? 2 : 1)) ?? word;
  };
  const found = new Map<string, string>();
  return (key) => remembered(found, key, () => correct(key));
}
