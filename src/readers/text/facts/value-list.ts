import type { AllowedValue, Prose } from '../../../model/values/shape.ts';
import { squeeze } from '../../../model/wording.ts';
import { BULLET, isBulleted, startsMidSentence } from '../../../prose/line-signs.ts';
import { withoutEnding } from '../sentences.ts';
import { leadingQuantity, NUMBER, spellingOf } from './numbers.ts';

/** Values that stand one to a line, each with its meaning. */
export interface ValueList {
  values: AllowedValue[];
  /** The prose before and after the list. */
  before: Prose;
  after: Prose;
}

interface Item {
  value: string;
  meaning: string[];
  indent: number;
}

const MARKER = `(?:(?:${BULLET}|o){1,2} +|[-*](?=["<]))`;
const LINK = String.raw`(?: *(?:[-=]?>|[:=]|--?(?= )|,(?= [a-z])) *| +(?=\(|for |if |to |means |selects |when )| {2,}|[,.;]?$)`;
const NUMBERED = new RegExp(`^${MARKER}?<?(${NUMBER})>?${LINK}`);
const QUOTED = new RegExp(`^${MARKER}?["']([^"' ]{1,60})["'](?:${LINK}| (?!or |and ))`);
const NAMED = new RegExp(`^(?:${MARKER}|\\d{1,2}\\. )([A-Za-z][\\w.-]{0,60})(?: *[:=] *| +- +| +(?=\\(|/\\*)|[,.]?$)`);
const MACRO = new RegExp(`^${MARKER}?<?([A-Z][A-Z\\d]*(?:_[A-Z\\d]+)+)>?${LINK}`);

/** A list that goes on in another form, or skips values with dots, is not the whole of them. */
const MORE_ITEMS = new RegExp(String.raw`^ *(?:${BULLET} |\.\.|\d|etc)`);
const HIDES_VALUES =
  /^(?:["']\S+["']|-?\d+[,.](?!\d)|\d+(?:$| \(| step)|or )|[,;] (?:or )?(?:<?\d+>?|"[^" ]+") ?(?:[-:=]|for |if )|\.\.\./;
const AWAITS_VALUE = /(?:["\d],|\b(?:or|and|to|than|is|from|between))$/;
const BARRED = /^\(?(?:invalid|reserved|not (?:valid|allowed))\)?\.?$/i;

/** The one list of values in a description. `bareNames` also takes `- name: meaning`, as lists of strings have it. */
export function valueListIn(description: Prose, bareNames: boolean): ValueList | undefined {
  if (!description.includes('\n')) return undefined;
  const lines = description.split('\n');
  const lists = (bareNames ? [QUOTED, NAMED] : [NUMBERED, QUOTED, MACRO]).flatMap((pattern) => {
    const first = lines.findIndex((line, index) => isItem(pattern, line) && opensList(lines[index - 1] ?? '', line));
    return (first === -1 ? undefined : readList(lines, first, pattern)) ?? [];
  });
  return lists.sort((one, other) => other.values.length - one.values.length)[0];
}

function isItem(pattern: RegExp, line: string): boolean {
  return pattern.test(line.trimStart().slice(0, 120));
}

/** A value that only happens to start a wrapped line opens no list. */
function opensList(previous: string, line: string): boolean {
  return !AWAITS_VALUE.test(previous.slice(-12)) || isBulleted(line.trimStart());
}

function readList(lines: readonly string[], first: number, pattern: RegExp): ValueList | undefined {
  const { items, end } = itemsFrom(lines, first, pattern);
  const rest = lines.slice(end);
  const values = items.map(({ value, meaning }) => allowed(value, squeeze(meaning.join(' ')), pattern === NUMBERED));
  const goesOn = rest.some((line) => isItem(pattern, line)) || MORE_ITEMS.test(rest.find(Boolean) ?? '');
  const isDistinct = new Set(values.map(({ value }) => value)).size === values.length;
  const isMuddled = values.some(({ meaning = '' }) => HIDES_VALUES.test(meaning) || BARRED.test(meaning));
  if (goesOn || isMuddled || !isDistinct) return undefined;
  return { values, before: lines.slice(0, first).join('\n').trimEnd(), after: rest.join('\n').trim() };
}

function itemsFrom(lines: readonly string[], first: number, pattern: RegExp): { items: Item[]; end: number } {
  const items: Item[] = [];
  let end = first;
  for (let index = first; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const text = line.trimStart();
    const indent = line.length - text.length;
    const match = pattern.exec(text.slice(0, 120));
    const last = items.at(-1);
    if (match) items.push({ value: match[1] ?? '', meaning: [text.slice(match[0].length)], indent });
    else if (text === '' || text === 'or') continue;
    else if (last && index === end && continuesMeaning(text, indent - last.indent)) last.meaning.push(text);
    else break;
    end = index + 1;
  }
  return { items, end };
}

function continuesMeaning(text: string, depth: number): boolean {
  if (/^(?:\.\.|\w+ ?:|default|if (?:not|un|this|absent|omit))/i.test(text)) return false;
  return depth > 1 || (depth >= 0 && startsMidSentence(text));
}

function allowed(written: string, words: string, isNumber: boolean): AllowedValue {
  const value = isNumber ? (leadingQuantity(written)?.value ?? written) : written;
  const meaning = withoutEnding(words.replace(/^\/\* ?(.*)\*\/$/, '$1'), ',; ');
  return { value, ...spellingOf(written, value), ...(meaning && { meaning }) };
}
