import type { AllowedValue, Prose } from '../../../model/values/shape.ts';
import { squeeze } from '../../../model/wording.ts';
import { opening, sentencesOf } from '../sentences.ts';
import { inUnit, leadingQuantity, NUMBER_WORDS, spellingOf } from './numbers.ts';
import { type ValueList, valueListIn } from './value-list.ts';

/** A property's allowed values, and its description without a list that they say in full. */
export interface Allowed {
  values: AllowedValue[];
  description: Prose;
}

/** What is already known of a property when its values are looked for. */
export interface Subject {
  unit?: string;
  isString: boolean;
}

interface Item {
  allowed: AllowedValue;
  quoted: boolean;
  rest: string;
}

const OF_PARTS =
  /\b(?:cells?|bit ?(?:mask|field|map|position|number|wise)s?|(?:each|following|these|the) bits?|bits? ?:|mask|flags|index|indices|fields|order|tuples?|elements?|entries|OR'?ed|combination)\b/i;
const ONLY_SOME = /\be\.g\b|example|such as/i;
const VALID = '(?:valid|possible|allowed|supported|accepted|acceptable|legal|available|permitted)';
const THINGS = '(?:values?|options|settings|strings|modes|names|pins|functions|groups)';
const ENUMERATION = new RegExp(
  String.raw`\b(?:${VALID} (?:[\w-]+ ){0,2}?${THINGS}(?: for [\w,"' -]{1,40}?)?(?: (?:are|is|include))? ?[:=]?|values are:?|one of(?: (?:the following|these)(?: \w+)?)? ?:?|(?:must|should|shall|can|may) be(?: either| set to)?:?|^either) ?[[({]?`,
  'i',
);
const HEDGED = /^(?:for|if|when|on|in)\b|\b(?:not|e\.g|example|bits?|cells?)\b/i;
const SEPARATOR = /^(?:,? (?:or|and) |, ?| ?[/|] ?| )/;
const ENUMERATION_END = /^[\])}]?(?:[.;,]?$|[,.;]? \(?default|; )/i;
const MOST_VALUES = 1000;

const CELL_COUNT =
  /(?:^|\b(?:must|should|shall|has to|always)(?: always)? (?:be|contain)(?: set to| equal to)?:? |\bset to |\bvalue (?:is|of) )[<"']{0,2}(\d|zero|one|two|three)[>"']{0,2}(?=$|[.;:]|,? (?!(?:or|for|if|when|on|in|unless|of)\b|to \d|\d))/gi;
const COUNT_VARIES = /\b(?:if|when|unless|either|otherwise|at least|typically|usually)\b|\bor <?\d|\d>? (?:for|on) /i;

/** The values that a property may have, where the text lists them all. */
export function allowedValues(description: Prose, sentences: readonly string[], subject: Subject): Allowed | undefined {
  const list = valueListIn(description, subject.isString);
  if (list && list.values.length > 1) {
    const isLast = list.after === '' && list.before !== '';
    return isOfValues(list, subject)
      ? { values: list.values, description: isLast ? list.before : description }
      : undefined;
  }
  const [values, other] = sentences
    .map((sentence) => enumerationIn(sentence, subject))
    .filter((found) => found !== undefined);
  const offers = sentences.filter((sentence) => /\b(?:may|can) (?:also )?be <?\d/i.test(sentence));
  return values && !other && offers.length < 2 ? { values, description } : undefined;
}

/** "Must be 2", said of a `#…-cells` with no other number in question. */
export function cellCount(description: Prose): AllowedValue[] | undefined {
  const text = opening(description);
  const words = sentencesOf(text)
    .slice(0, 3)
    .flatMap((sentence) => sentence.match(CELL_COUNT) ?? []);
  const counts = new Set(words.map((phrase) => countIn(phrase.toLowerCase())));
  return counts.size === 1 && !COUNT_VARIES.test(text) ? [...counts].map((value) => ({ value })) : undefined;
}

function countIn(phrase: string): number {
  const digit = /\d/.exec(phrase)?.[0];
  return digit ? Number(digit) : NUMBER_WORDS.findIndex((word) => phrase.includes(word));
}

/** A numbered list may as well be of a property's cells or bits. */
function isOfValues({ values, before }: ValueList, { isString }: Subject): boolean {
  const lead = squeeze(before.slice(-300));
  if (ONLY_SOME.test(lead.slice(-80))) return false;
  if (isString) return true;
  const isWhole = values.every(({ value }) => typeof value === 'string' || Number.isInteger(value));
  return isWhole && (!OF_PARTS.test(lead) || /(?:^|\. )one of:$/i.test(lead));
}

/** "Valid values are 2, 4 and 8": every word up to the sentence's end must be a value. */
function enumerationIn(sentence: string, subject: Subject): AllowedValue[] | undefined {
  const lead = ENUMERATION.exec(opening(sentence));
  if (!lead || HEDGED.test(sentence.slice(0, lead.index))) return undefined;
  const isCommand = /^(?:must|should|shall)/i.test(lead[0]);
  // After a mere "can be", a bare word is more likely prose than a value.
  const takesWords = subject.isString && !isCommand && !/^(?:can|may)/i.test(lead[0]);
  const start = sentence.slice(lead.index + lead[0].length).replace(/^(?:one of(?: the following)?:?|either) /, '');
  const values = itemsOf(start.trimStart(), subject, takesWords) ?? [];
  const isDistinct = new Set(values.map(({ value }) => value)).size === values.length;
  return isDistinct && values.length >= (isCommand ? 1 : 2) ? values : undefined;
}

function itemsOf(text: string, subject: Subject, takesWords: boolean): AllowedValue[] | undefined {
  const values: AllowedValue[] = [];
  let item = itemAt(text, subject, takesWords);
  while (item && values.length < MOST_VALUES) {
    values.push(item.allowed);
    if (ENUMERATION_END.test(item.rest.slice(0, 20))) return values;
    const separator = SEPARATOR.exec(item.rest)?.[0];
    if (!separator || (separator === ' ' && !item.quoted)) break;
    item = itemAt(item.rest.slice(separator.length), subject, takesWords);
  }
  return undefined;
}

function itemAt(text: string, { unit, isString }: Subject, takesWords: boolean): Item | undefined {
  const quoted = /^["']([^"' ]{1,60})["']/.exec(text);
  const word = quoted ?? (takesWords ? /^((?!(?:or|and|etc)\b)[A-Za-z\d][\w-]{0,60})/.exec(text) : null);
  const quantity = isString ? undefined : leadingQuantity(quoted?.[1] ?? text);
  const value = quantity ? inUnit(quantity, unit) : word?.[1];
  if (value === undefined) return undefined;
  const after = word ? text.slice(word[0].length) : (quantity?.rest ?? '');
  const [remark = '', meaning] = /^ ?\(([^()]{1,80})\)/.exec(after) ?? [];
  return {
    allowed: { value, ...(quantity && spellingOf(quoted?.[1] ?? text, value)), ...(meaning && { meaning }) },
    quoted: quoted !== null,
    rest: after.slice(remark.length),
  };
}
