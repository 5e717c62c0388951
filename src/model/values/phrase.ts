import { distinct } from '../collections.ts';
import { boundsInWords, countInWords, squeeze, uncapitalised, valuesInWords } from '../wording.ts';
import { intersect } from './intersect.ts';
import type { Shape, ValueKeyword } from './shape.ts';
import { simplify } from './simplify.ts';

type Thing = 'entry' | 'cell';

const OPENINGS = {
  multipleOf: 'A multiple of',
  exclusiveMinimum: 'More than',
  exclusiveMaximum: 'Less than',
  minimum: 'At least',
  maximum: 'At most',
  contains: 'One of the entries is',
  notContains: 'No entry is',
  not: 'Not',
  additionalItems: 'Any further entry is',
};

/** A shape as a person would say it: "2 to 3 entries: core, iface, bus". Empty where it allows anything. */
export function phraseOf(given: Shape, thing: Thing = 'entry'): string {
  const shape = simplify(given);
  const facts = [
    listPhrase(shape, thing),
    shape.values && valuesInWords(shape.values),
    shape.range && boundsInWords(shape.range),
    ...(shape.choices ?? []).map((choice) => choicePhrase(choice, thing)),
    ...keywordSentences(shape).map(uncapitalised),
    shape.default !== undefined && `default ${[shape.default].flat().join(' ')}`,
    shape.deprecated && 'deprecated',
  ];
  const phrase = facts.filter(Boolean).join(', ');
  if (shape.description === undefined) return phrase;
  const description = squeeze(shape.description).replace(/\.$/, '');
  return phrase ? `${description} (${phrase})` : description;
}

/** One alternative of a choice, which may differ from the others by its type alone. */
export function alternativePhrase(shape: Shape, alternatives: readonly Shape[], thing: Thing = 'entry'): string {
  const type =
    shape.type !== alternatives[0]?.type || shape.type !== alternatives.at(-1)?.type ? shape.type : undefined;
  return [type && `a ${type}`, phraseOf(shape, thing)].filter(Boolean).join(', ') || 'any other value';
}

/** What each ordered entry of a list is. Empty where the schema says nothing of any. */
export function entryPhrases({ tuple = [], each }: Shape): string[] {
  const phrases = tuple.map((entry) => phraseOf(each ? intersect(each, entry) : entry, 'cell'));
  return phrases.some(Boolean) ? phrases.map((phrase) => phrase || 'any') : [];
}

/** A sentence for each of a shape's further keywords. */
export function keywordSentences({ keywords }: Shape): string[] {
  return keywords ? distinct(keywords.map(keywordSentence)) : [];
}

function keywordSentence(keyword: ValueKeyword): string {
  switch (keyword.kind) {
    case 'uniqueItems':
      return 'No entry twice';
    case 'lists':
      return `One of ${keyword.lists.map((list) => `<${list.join(' ')}>`).join(', ')}`;
    case 'mayContain':
      return `An entry may be ${keyword.shapes.map((shape) => phraseOf(shape)).join('; ')}, among others`;
    case 'prose':
      return keyword.text;
    default:
      return `${OPENINGS[keyword.kind]} ${'shape' in keyword ? phraseOf(keyword.shape) : keyword.value}`;
  }
}

function choicePhrase(choice: readonly Shape[], thing: Thing): string {
  const phrases = choice.map((alternative) => alternativePhrase(alternative, choice, thing));
  return phrases.join(phrases.some((phrase) => phrase.includes(',')) ? '; or ' : ' or ');
}

function listPhrase(shape: Shape, thing: Thing): string {
  const count = shape.count && !shape.choices ? countInWords(shape.count, thing) : '';
  const entries = entryPhrases(shape);
  if (entries.length > 0) {
    const listed = entries.join(entries.some((entry) => entry.includes(' ')) ? '; ' : ', ');
    if (!count) return listed;
    const mayHaveMore = (shape.count?.max ?? Number.POSITIVE_INFINITY) > entries.length;
    return mayHaveMore ? `${count}, starting with ${listed}` : `${count}: ${listed}`;
  }
  const each = shape.each && phraseOf(shape.each, 'cell');
  return [count, each && `each ${thing} ${shape.each?.count ? 'has' : 'is'} ${each}`].filter(Boolean).join(', ');
}
