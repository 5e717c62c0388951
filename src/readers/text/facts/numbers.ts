import type { AllowedValue, Scalar } from '../../../model/values/shape.ts';

/** A number as prose writes it, with the unit after it. */
interface Quantity {
  value: number;
  unit?: string;
}

/** The source of a pattern for one number: decimal, hexadecimal, negative or fractional. */
export const NUMBER = String.raw`[-+]?(?:0[xX][\da-fA-F]{1,12}|\d{1,15}(?:\.\d{1,6})?)`;

/** The small numbers that prose spells out, each at its own index. */
export const NUMBER_WORDS = ['zero', 'one', 'two', 'three', 'four'];

/** Each unit's spellings, its dimension, and its size in that dimension's smallest unit. */
const UNITS: readonly (readonly [unit: string, spellings: string, dimension: string, size: number])[] = [
  ['ps', 'ps|pico[ -]?sec(?:ond)?s?', 'time', 1],
  ['ns', 'ns|nsecs?|nano[ -]?sec(?:ond)?s?', 'time', 1e3],
  ['µs', '[uµ]s|usecs?|micro[ -]?sec(?:ond)?s?', 'time', 1e6],
  ['ms', 'ms|msecs?|mill?i[ -]?sec(?:ond)?s?', 'time', 1e9],
  ['s', 's|secs?|seconds?', 'time', 1e12],
  ['Hz', 'hz|hertz', 'frequency', 1],
  ['kHz', 'khz|kilohertz', 'frequency', 1e3],
  ['MHz', 'mhz|megahertz', 'frequency', 1e6],
  ['µV', '[uµ]v|uvolts?|micro[ -]?volts?', 'voltage', 1],
  ['mV', 'mv|mill?i[ -]?volts?', 'voltage', 1e3],
  ['V', 'v|volts?', 'voltage', 1e6],
  ['µA', '[uµ]a|micro[ -]?amp(?:ere)?s?', 'current', 1],
  ['mA', 'ma|mill?i[ -]?amp(?:ere)?s?', 'current', 1e3],
  ['A', String.raw`amp(?:ere)?s?|(?<=^|\d ?)a`, 'current', 1e6],
  ['µΩ', 'uohms?|micro[ -]?ohms?', 'resistance', 1],
  ['mΩ', 'mill?i[ -]?ohms?', 'resistance', 1e3],
  ['Ω', 'ohms?', 'resistance', 1e6],
  ['kΩ', 'k[ -]?ohms?|kilo[ -]?ohms?', 'resistance', 1e9],
  ['bytes', 'bytes?', 'size', 1],
  ['KB', 'kb|kbytes?|kilobytes?', 'kilobytes', 1],
  ['MB', 'mb|megabytes?', 'megabytes', 1],
  ['m°C', 'milli[ -]?(?:deg(?:rees? )?c(?:elsius)?|celsius)', 'temperature', 1],
  ['0.1 °C', 'deci[ -]?(?:deg(?:rees? )?c(?:elsius)?|celsius)', 'temperature', 100],
  ['°C', 'deg(?:rees?)? ?c(?:elsius)?|celsius|°C', 'temperature', 1e3],
  ['K', 'kelvin', 'absolute temperature', 1],
  ['pixels', 'pixels?', 'pixels', 1],
  ['dB', 'db', 'gain', 1],
  ['0.1 %', 'deci[ -]?percent(?:age)?', 'share', 1],
  ['%', '%|percent(?:age)?', 'share', 10],
];

/** The source of a pattern for any unit's spelling. It needs the `i` flag. */
export const UNIT = `(?:${UNITS.map(([, spellings]) => spellings).join('|')})(?![\\w/]| per )`;

const SPELLINGS = UNITS.map(([unit, spellings]) => [unit, new RegExp(`^(?:${spellings})$`, 'i')] as const);
const QUANTITY = new RegExp(`^<?(${NUMBER})>?(?: ?(${UNIT}))?`, 'i');

/** The unit that a word spells. */
export function unitSpelt(word: string): string | undefined {
  return SPELLINGS.find(([, spelling]) => spelling.test(word))?.[0];
}

/** The quantity that a text starts with, and the text after it. A number that runs into other signs is none. */
export function leadingQuantity(text: string): (Quantity & { rest: string }) | undefined {
  const [written, digits = '', unit] = QUANTITY.exec(text) ?? [];
  const rest = text.slice(written?.length);
  if (!written || /^(?:\w|[.,]\d{3}\b|\.\d|[/*^:]\d)/.test(rest) || /^[-+]?0\d/.test(digits)) return undefined;
  const value = digits.startsWith('-') ? -Number(digits.slice(1)) : Number(digits.replace('+', ''));
  return { value: value + 0, unit: unit && unitSpelt(unit), rest };
}

/**
 * A quantity as the whole number that a board file would write. There is none where the property's own unit is not
 * known: "default 20 mA" may well be written as a code.
 */
export function inUnit({ value, unit }: Quantity, own: string | undefined): number | undefined {
  const [from, to] = [unit, own].map((name) => UNITS.find(([known]) => known === name));
  if (unit !== undefined && (!from || from[2] !== to?.[2])) return undefined;
  const converted = from && to ? Number(((value * from[3]) / to[3]).toPrecision(14)) : value;
  return Number.isSafeInteger(converted) ? converted : undefined;
}

/** How the number that a text starts with is `written`, where that is in hexadecimal. */
export function spellingOf(text: string, value: Scalar): Pick<AllowedValue, 'written'> {
  const written = /^<?(0x[\da-f]+)/i.exec(text)?.[1];
  return Number(written) === value ? { written } : {};
}
