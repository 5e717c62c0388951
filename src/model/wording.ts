import type { AllowedValue, Bounds, Scalar } from './values/shape.ts';

const LONGEST_QUOTATION = 120;
const MOST_LISTED = 8;

/** "1 board", "1,200 boards". */
export function counted(count: number | string, one: string, many = `${one}s`): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${digits === '1' ? one : many}`;
}

/** "2", "2 to 3", "at least 2". */
export function boundsInWords({ min, max }: Bounds, write: (bound: number) => string = String): string {
  if (min === undefined) return max === undefined ? 'any' : `at most ${write(max)}`;
  if (max === undefined) return `at least ${write(min)}`;
  return min === max ? write(min) : `${write(min)} to ${write(max)}`;
}

/** "a, b, c and 9 more": the first `most` values, each as `write` has it. */
export function firstFew<Value>(
  values: readonly Value[],
  most: number,
  write: (value: Value) => string = String,
): string {
  const shown = values.slice(0, most).map((value) => write(value));
  return shown.join(', ') + (values.length > most ? ` and ${values.length - most} more` : '');
}

/** Someone's text in quotes, cut to a length that suits a message. */
export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION).toWellFormed()}…` : text}"`;
}

/** Names or values for a message: strings in quotes, and not too many. */
export function listed(values: readonly Scalar[]): string {
  return firstFew(values, MOST_LISTED, (value) => (typeof value === 'string' ? quoted(value) : String(value)));
}

/** The start of some prose on one line, cut at the end of a sentence where one is near. */
export function summaryOf(prose: string | undefined, longest = 180): string {
  const words = (prose ?? '')
    .slice(0, longest * 4)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
  if (words.length <= longest) return words;
  const sentenceEnd = words.lastIndexOf('. ', longest);
  if (sentenceEnd > longest / 4) return words.slice(0, sentenceEnd + 1);
  const wordEnd = words.lastIndexOf(' ', longest);
  return `${words.slice(0, wordEnd > 0 ? wordEnd : longest).toWellFormed()}…`;
}

/** "a, b or c". */
export function listOf(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** "a, b, c and 9 more". */
export function shortListOf(words: readonly string[]): string {
  return firstFew(words, words.length <= 5 ? 5 : 3);
}

/** "1 entry", "2 to 3 cells". */
export function countInWords(count: Bounds, thing: 'entry' | 'cell'): string {
  const plural = thing === 'entry' ? 'entries' : 'cells';
  return `${boundsInWords(count)} ${(count.max ?? count.min) === 1 ? thing : plural}`;
}

/** "0 (off), 1 (on) or a string matching ^x". */
export function valuesInWords(values: readonly AllowedValue[]): string {
  const words = values.map(({ value, pattern, meaning }) => {
    const word = pattern ? `a string matching ${value}` : String(value);
    return meaning ? `${word} (${meaning})` : word;
  });
  return listOf(words, 'or');
}

/** The text with a capital at its start. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A sentence of ours, to go inside another. */
export function uncapitalised(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

/** Text with each run of white space made one space. */
export function squeeze(text: string): string {
  return text.replace(/\s{2,}|\n/g, ' ').trim();
}
