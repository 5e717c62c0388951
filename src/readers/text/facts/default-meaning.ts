import type { AllowedValue, Scalar } from '../../../model/values/shape.ts';
import { opening } from '../sentences.ts';
import { IS_USED } from './default-wording.ts';

const PHRASE = String.raw`((?:[\w"'/ -]|\.\d){1,60}?)`;
const END = String.raw`(?:,? \(?if absent|\)?\.?$)`;
const NAMES_DEFAULT = [
  String.raw`\bdefault(?:s|ed)?(?: \w+){0,2}?(?: is| to| will be| ?[:=]) ${PHRASE}${END}`,
  String.raw`(?:^|, |\bthen )${PHRASE} (?:(?:${IS_USED} )?(?:by|as(?: the)?)|is the) default\b(?! (?:for|on|in|with)\b)`,
  `(?:if absent|^by default),? (?:then )?${PHRASE} ${IS_USED}${END}`,
  `^${PHRASE} ${IS_USED} if absent`,
].map((source) => new RegExp(source, 'i'));
const MARKED_DEFAULT =
  /[[(](?:the |by )?default\b(?! (?:is|to|for|on)\b|:)|\bdefault[\])]|[,.-] default\.?$|^default\b|\b(?:this|which) is (?:the )?default\b(?! (?:for|on)\b)/i;
const FILLER = /^(?:the|then|an?|is|it|to|be|use|used|mode|type|value)$/;
const TURNS_MEANING = /^(?:no|not|non|without|or|and|disabled?)$/;
const MOST_WORDS = 8;

/** The values whose meaning calls them the default. */
export function markedAmong(values: readonly AllowedValue[]): Scalar[] {
  return values.filter(({ meaning = '' }) => MARKED_DEFAULT.test(opening(meaning))).map(({ value }) => value);
}

/** "Channel A is used by default", where just one value is, or means, "Channel A". */
export function valueByMeaning(sentence: string, values: readonly AllowedValue[]): Scalar | undefined {
  if (values.length === 0) return undefined;
  const said = wordsOf(NAMES_DEFAULT.map((pattern) => pattern.exec(sentence)?.[1]).find(Boolean) ?? '');
  // A bare number is the value itself.
  if (said.every((word) => /^\d+$/.test(word))) return undefined;
  const fits: ((allowed: AllowedValue) => boolean)[] = [
    ({ value, meaning = '' }) => [`${value}`, meaning].some((text) => wordsOf(text).join() === said.join()),
    ({ value }) => typeof value === 'string' && isPartOf(wordsOf(value), said),
    ({ meaning = '' }) => isPartOf(said, wordsOf(meaning)),
  ];
  const [only, other] = fits.map((fit) => values.filter(fit)).find((found) => found.length > 0) ?? [];
  return other ? undefined : only?.value;
}

/** Whether the words of `part` stand in a short `whole` whose other words do not turn their sense. */
function isPartOf(part: readonly string[], whole: readonly string[]): boolean {
  const isWithin = part.length > 0 && whole.length <= MOST_WORDS && part.every((word) => whole.includes(word));
  return isWithin && !whole.some((word) => TURNS_MEANING.test(word) && !part.includes(word));
}

function wordsOf(text: string): string[] {
  const words = opening(text)
    .toLowerCase()
    .match(/(?<![\w])-?\d+(?:\.\d+)?|\d+|[a-z]+/g);
  return (words ?? []).filter((word, index) => !FILLER.test(word) || (word === 'a' && index > 0));
}
