import { remembered } from './collections.ts';

const LONGEST_PATTERN = 200;

/** A run of digits or hexadecimal digits, unless it is a short range such as `[0-3]`, which says more as it is. */
const NUMBER =
  /\[(?:0-9|1-9|a-f|A-F|,){1,4}\](?:[+*]|\{[\d,]{1,5}\})|\[(?:0-9a-fA-F|0-9a-f|a-f0-9|0-9)\]|\\d[+*]?|(?<=@)\.[*+]/g;
/** Alternatives that are all numbers: `([0-9]|1[0-5])`. */
const NUMBER_GROUP = /\((?:[\dN|?]|\[[\da-f-]{1,9}\]){1,80}\)/g;
const ANY_TEXT = /(?:\.|\\w|\[[^[\]]{0,30}a-z[^[\]]{0,30}\])(?:[*+]|\{[\d,]{1,5}\})/g;

const readableNames = new Map<string, string>();

/** A name pattern as a board file would have it: `^led@[0-9a-f]+$` is `led@N`, and `-state$` is `*-state`. */
export function readableName(pattern: string): string {
  return pattern.length > LONGEST_PATTERN ? pattern : remembered(readableNames, pattern, () => madeReadable(pattern));
}

function madeReadable(pattern: string): string {
  const whole = `${pattern.startsWith('^') ? '' : '.*'}${pattern}${/(?:\$|\.[*+])$/.test(pattern) ? '' : '.*'}`;
  const name = whole
    .replace(/^\^|\$$/g, '')
    .replace(NUMBER, 'N')
    .replace(NUMBER_GROUP, 'N')
    .replace(/(?<=[@N])\[[\da-f-]{1,9}\](?=N)|(?<=N)\??N/g, '')
    .replace(ANY_TEXT, '*')
    .replace(/\[a-zA?-?Z?\](?=\*)/g, '')
    .replace(/\(([^()]*)\)\?/g, '[$1]')
    .replace(/\(([^()|]*)\)(?![*+{])/g, '$1')
    .replace(/\\(?=\W)/g, '')
    .replace(/\*(?:\*|\[\*\])+/g, '*');
  return name.replace(/^\(([^()]*)\)$/, '$1');
}
