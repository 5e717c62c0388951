import { unitSuffixOf } from '../../../model/standard-units.ts';
import type { PropertyType } from '../../../model/values/shape.ts';
import { saysList } from './type-words.ts';

/** Words that suggest several cells. */
export const MAY_BE_LIST =
  /\b(?:lists?|arrays?|tables?|pairs?|tuples?|triplets?|cells|entries|elements?|(?:two|three|four|\d) (?:\w+ )?values|for each|min(?:imum)?\W+(?:and\W+)?max(?:imum)?)\b|<\w+,? \w/i;
/** In `acme,use-32-bits` the suffix is part of what is switched on. */
const NAMES_QUANTITY = /[,-]\d+-[a-z]+$/;
const MAY_BE_FLAG = /^(?:(?:if|when) (?:present|set|defined)|present|presence|enables?|disables?|uses?)\b/i;

/** The type that a unit suffix gives, unless the words or the type `shown` in the examples speak for another. */
export function typeBySuffix(name: string, text: string, shown: PropertyType | undefined): PropertyType | undefined {
  const cell = unitSuffixOf(name)?.cell;
  if (!cell || (shown && shown !== 'uint32' && shown !== cell)) return undefined;
  if (saysList(text)) return `${cell}-array`;
  const isInDoubt = MAY_BE_LIST.test(text) || MAY_BE_FLAG.test(text) || NAMES_QUANTITY.test(name);
  return isInDoubt ? undefined : cell;
}
