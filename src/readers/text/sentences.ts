import { capitalised, squeeze } from '../../model/wording.ts';

/** Wording rules never look at more than this, which keeps their time linear in the input. */
const LONGEST_SENTENCE = 600;

const SENTENCE_END =
  /(?<=[.!?])(?<!\b(?:[eE]\.g|[iI]\.e|[eE]g|ie|Inc|[eE]x|vs|[mM]ax|[mM]in|ref|resp)\.) (?=[^a-z]|[a-z][\w,-]{0,60} )/;

/** The sentences of some prose, each on one line. */
export function sentencesOf(prose: string): string[] {
  return prose
    .split('\n\n')
    .flatMap((paragraph) => squeeze(paragraph).split(SENTENCE_END))
    .filter((sentence) => sentence !== '');
}

/** Whether a line is blank, or ends a sentence. */
export function endsSentence(text: string): boolean {
  return text === '' || /[.;!]["')]?$/.test(text.slice(-2));
}

/** The text's start, as far as wording rules look. */
export function opening(text: string): string {
  return text.length > LONGEST_SENTENCE ? text.slice(0, LONGEST_SENTENCE) : text;
}

/** A phrase as a sentence that stands alone. */
export function asSentence(phrase: string): string {
  const words = withoutEnding(squeeze(phrase), ' :;,.');
  const startsWithName = /^[a-z\d]+[,_-]\w/.test(words);
  return `${startsWithName ? words : capitalised(words)}.`;
}

/** The text without any of `characters` at its end. */
export function withoutEnding(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
