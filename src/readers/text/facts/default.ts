import type { AllowedValue, Scalar } from '../../../model/values/shape.ts';
import { opening } from '../sentences.ts';
import { markedAmong, valueByMeaning } from './default-meaning.ts';
import { offeredIn, withPlainAbsence } from './default-wording.ts';
import { inUnit, leadingQuantity, NUMBER_WORDS } from './numbers.ts';

/** What is already known of a property when its default is looked for. */
export interface Known {
  name: string;
  unit?: string;
  values?: AllowedValue[];
  isString: boolean;
}

type Default = Scalar | number[];

/** Each sentence is tried against each value, so their number is bounded. */
const MOST_SENTENCES = 12;
const MAY_GIVE_DEFAULT =
  /default|not |n't |absen|omm?it|missing|unspec|unset|undef|without th|unless|left |(?:if|when) no/i;
/** What makes the value before it part of a sum, a list or a case. */
const GOES_ON =
  /^ ?(?:[-+*/x~] ?\d|(?:to|or|and) [<"]?\d|(?:or|and) (?:"|[A-Z]+_)|\([^()]{1,40}\),? (?:or|and) <?\d|, ?(?:<|\d|"|[A-Z\d]+_)| <?\d|\.\.|(?:[kKMx]|times)\b|(?:for|on|in|with) (?!\w+ (?:not|is not))(?!(?:units?|[mun]?s|[mu]?[VA]|k?Hz|(?:the )?driver)\b))/;
/** "If the PLL is on, …" gives the default of one case only. */
const IN_SOME_CASE =
  /^(?:if|when|for|on) (?!(?:[^,]|,\S)*(?:\bno(?:ne|thing|t)?\b|n't|absent|omm?itt?ed|missing|\bun[a-z]+|left))[^,]*,(?! this (?:parameter|property) )/i;
/** A quoted name here is another property's. */
const SAME_AS_OTHER = /\b(?:equal to|same (?:value )?as|value (?:of|in|from)(?: the)?) ["'][a-z][\w,]*-/i;
const CELLS = /^<((?:0x[\da-f]+|\d+)(?: (?:0x[\da-f]+|\d+))+)>(.*)/i;
const MACRO = /^<?([A-Z][A-Z\d]*_\w+)>?(.*)/;
const CAPITALS =
  /\b[Dd]efaults?(?: value)?(?: is| to|:) <?([A-Z][A-Z\d]{3,})>?(?: [a-z]+)?(?:\)?\.?$| if (?:not|absent))/;
/** In "10 ms (3)" and "ACME_SLOW (3)", the brackets hold what a board file writes. */
const AS_WRITTEN = /^ ?\((0x[\da-f]+|\d+)\)\.?$/i;
const NUMBER_WORD =
  /(?<!non[- ])\bzero\b(?!-)|(?<=\b(?:is|to|be|of) )(?:one|two|three|four)(?=\)?\.?$| if | is | will )/g;
/** The standard `hsync-active` and its kin have the same two values in every binding. */
const POLARITY = /^[a-z-]+-active$/;
const POLARITIES: AllowedValue[] = [
  { value: 0, meaning: 'active low' },
  { value: 1, meaning: 'active high' },
];

/** The value that holds when a property is absent, where the text gives exactly one. */
export function defaultOf(sentences: readonly string[], known: Known): Default | undefined {
  const marked = markedAmong(known.values ?? []);
  if (marked.length > 0) return marked.length === 1 ? marked[0] : undefined;
  const relevant = sentences
    .map(opening)
    .filter((sentence) => MAY_GIVE_DEFAULT.test(sentence))
    .map((sentence) => withPlainAbsence(sentence, known.name))
    .filter((sentence) => /default|if absent/i.test(sentence));
  if (relevant.length === 0 || relevant.length > MOST_SENTENCES) return undefined;
  const choices = known.values ?? choicesOf(sentences, known);
  const found = relevant.flatMap((sentence) => defaultsIn(sentence, known, choices));
  if (found.length > 0) return new Set(found.map(String)).size === 1 ? found[0] : undefined;
  // A word in capitals is a value, not emphasis, if it is listed too.
  const word = relevant.map((sentence) => CAPITALS.exec(sentence)?.[1]).find(Boolean);
  return word && !known.values && sentences.join(' ').split(word).length > 2 ? word : undefined;
}

/** What a default may be named from where the values are not listed in full. */
function choicesOf(sentences: readonly string[], { name, isString }: Known): AllowedValue[] {
  if (!isString) return POLARITY.test(name) ? POLARITIES : [];
  const quoted = new Set(opening(sentences.join(' ')).match(/(?<=")[\w-]+(?=")/g));
  return [...quoted].map((value) => ({ value }));
}

/** A default that cannot be read counts too, as `undefined`: it shows that there is more than one. */
function defaultsIn(sentence: string, known: Known, choices: readonly AllowedValue[]): (Default | undefined)[] {
  const plain = withPlainNumbers(sentence, known);
  const offered = /[\d"'_]/.test(plain) ? offeredIn(plain) : [];
  if (IN_SOME_CASE.test(sentence) || SAME_AS_OTHER.test(sentence)) return offered.map(() => undefined);
  const values = offered.map((text) => valueAt(text, known));
  const meant = new Set(values.map(String)).size > 1 ? undefined : valueByMeaning(sentence, choices);
  return meant === undefined ? values : [meant];
}

/** "zero", "500,000", "< 1 2 >" and "mode 2" as a board file writes them. */
function withPlainNumbers(sentence: string, { name, unit }: Known): string {
  const isLabel = (word: string): boolean => /^(?:mode|index|option)$/.test(word) || name.endsWith(`-${word}`);
  return sentence
    .replace(NUMBER_WORD, (word) => `${NUMBER_WORDS.indexOf(word)}`)
    .replace(/(?<![\d,])\d{1,3}(?:,\d{3})?,000\b(?!,\d)/g, (digits) => digits.replaceAll(',', ''))
    .replace(/(?<=<) (?=\d)|(?<=\d) (?=>)/g, '')
    .replace(/(?<=\d)[kK]\b/g, (kilo) => (unit === 'kΩ' || unit === 'kHz' ? '' : kilo))
    .replace(/(?<=\b(?:to|is) |, )([a-z]+) (?=\d)/g, (whole, word: string) => (isLabel(word) ? '' : whole));
}

function valueAt(text: string, known: Known): Default | undefined {
  const [, cells, afterCells = ''] = CELLS.exec(text) ?? [];
  if (cells) return GOES_ON.test(afterCells) ? undefined : cells.split(' ').map(Number);
  const [, word, afterWord = ''] = /^["']([^"']{1,60})["'](.*)/.exec(text) ?? MACRO.exec(text) ?? [];
  const quantity = known.isString ? undefined : leadingQuantity(word ?? text);
  const rest = word ? afterWord : (quantity?.rest ?? '');
  if (GOES_ON.test(rest)) return undefined;
  const written = known.isString ? undefined : AS_WRITTEN.exec(rest)?.[1];
  const own = quantity ? inUnit(quantity, known.unit) : word;
  const isAllowed = (value: Scalar | undefined): boolean =>
    value !== undefined && (known.values?.some((allowed) => allowed.value === value) ?? true);
  return (quantity ? [own, written && Number(written)] : [written && Number(written), own]).find(isAllowed);
}
