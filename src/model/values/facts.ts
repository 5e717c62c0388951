import type { ValueFacts } from '../binding.ts';
import { distinct, withoutEmpty } from '../collections.ts';
import { capitalised, squeeze } from '../wording.ts';
import { intersect } from './intersect.ts';
import { alternativePhrase, entryPhrases, keywordSentences, phraseOf } from './phrase.ts';
import type { AllowedValue, PropertyType, Shape } from './shape.ts';
import { explainedValues, simplify } from './simplify.ts';

/** Whether a property's entries are names for those of another. */
export function isNameList(name: string): boolean {
  return name.endsWith('-names');
}

/** dt-schema takes `const` or `enum` on a list of names for a list of that one name. */
export function asNameList(shape: Shape): Shape {
  const { values, count, tuple, each, choices } = shape;
  if (choices) return { ...shape, choices: choices.map((choice) => choice.map(asNameList).map(withNamesFirst)) };
  if (!values || count || tuple || each || values.some(({ pattern }) => pattern)) return shape;
  return { ...shape, values: undefined, tuple: [{ values }], count: { min: 1, max: 1 } };
}

/** In a sentence, an entry then reads "core (The main clock)", however the schema explains it. */
function withNamesFirst(list: Shape): Shape {
  const named = (entry: Shape): Shape =>
    entry.values ? { ...entry, values: explainedValues(entry), description: undefined, deprecated: undefined } : entry;
  return list.tuple ? { ...list, tuple: list.tuple.map(named) } : list;
}

/** A shape as the facts of a table row. Its description and type are left to the row. */
export function factsOf(given: Shape, name: string, type: PropertyType | undefined): ValueFacts {
  const shape = simplify(given);
  const entries = isNameList(name) && shape.tuple ? nameFacts(shape) : entryFacts(shape);
  const { count } = shape;
  const isSingle = type !== undefined && count?.max === 1 && !/-(?:array|matrix)$/.test(type);
  const hasRules = entries.constraints ?? shape.choices ?? shape.keywords;
  const isStructured = shape.tuple ?? shape.each ?? shape.choices ?? shape.keywords ?? shape.opaque;
  return {
    default: shape.default ?? entries.default,
    range: bounded(shape.range ?? entries.range),
    values: shape.values ?? entries.values,
    items: entries.items,
    count: isSingle ? undefined : bounded(count),
    constraints:
      hasRules && distinct([...(entries.constraints ?? []), ...choiceSentences(shape), ...keywordSentences(shape)]),
    shape: isStructured && { ...shape, description: undefined },
  };
}

function bounded<Fields extends object>(bounds: Fields | undefined): Fields | undefined {
  return bounds && withoutEmpty(bounds);
}

/** The entries are the bare names; what the schema says of them goes with the values. */
function nameFacts({ tuple = [], each, count }: Shape): ValueFacts {
  const entries = tuple.map((entry) => simplify(each ? intersect(each, entry) : entry));
  const values = entries.flatMap(({ values = [], description, deprecated }) =>
    values.map((value): AllowedValue => {
      const meaning = [description ? squeeze(description) : value.meaning, deprecated && 'deprecated'];
      return withoutEmpty({ ...value, meaning: meaning.filter(Boolean).join('; ') || undefined });
    }),
  );
  const items = entries.map((entry) =>
    phraseOf(entry.values ? { values: entry.values.map(({ value, pattern }) => ({ value, pattern })) } : entry),
  );
  if (!items.some(Boolean)) return {};
  const facts = { items: items.map((item) => item || 'any') };
  if (each?.values && (count?.max ?? Number.POSITIVE_INFINITY) > tuple.length) return { ...facts, values: each.values };
  if (values.every(({ meaning }) => !meaning)) return facts;
  const byValue = new Map(values.map((value) => [value.value, value]));
  if (count?.max === tuple.length && entries.every((entry) => entry.values))
    return { ...facts, values: [...byValue.values()] };
  return { ...facts, constraints: values.flatMap(({ value, meaning }) => (meaning ? `${value}: ${meaning}` : [])) };
}

function entryFacts(shape: Shape): ValueFacts {
  const { tuple, each } = shape;
  if (!tuple && !each) return {};
  const [only] = tuple?.length === 1 && shape.count?.max === 1 ? tuple : [];
  if (tuple && !only) {
    const items = entryPhrases(shape);
    if (items.length > 0) return { items };
  }

  const entry = withLoneCellLifted(simplify(intersect(each ?? {}, only ?? {})));
  const { values, range, description, default: fallback, ...rest } = entry;
  const label = description && squeeze(description);
  const subject = only ? 'The entry' : 'Each entry';
  const constraints = cellSentences(rest, subject);
  if (only) return { values, range, default: fallback, items: label ? [label] : undefined, constraints };
  if (label) constraints.unshift(`${subject}: ${label}`);
  if (fallback !== undefined) constraints.push(`${subject} defaults to ${fallback}`);
  return { values, range, constraints };
}

/** An entry of one cell is that cell. */
function withLoneCellLifted(entry: Shape): Shape {
  const [cell] = entry.count?.max === 1 && entry.tuple ? entry.tuple : [];
  if (!cell || !(cell.values || cell.range) || (cell.description && entry.description)) return entry;
  return intersect({ ...entry, tuple: undefined, count: undefined }, cell);
}

/** What one entry of a matrix is made of, with a sentence for each cell that the schema describes. */
function cellSentences(entry: Shape, subject: string): string[] {
  const cells = entryPhrases(entry);
  const phrase = phraseOf(cells.length > 0 ? { ...entry, tuple: undefined, each: undefined } : entry, 'cell');
  const summary = entry.count ? `${subject} has ${phrase}` : `${subject}: ${phrase}`;
  return [...(phrase ? [summary] : []), ...cells.map((cell, index) => `Cell ${index + 1}: ${cell}`)];
}

/** Alternatives that differ in their type alone are told by the row's type. */
function choiceSentences({ choices = [] }: Shape): string[] {
  return choices.flatMap((choice) => {
    if (choice.every((alternative) => phraseOf(alternative) === '')) return [];
    const phrases = distinct(choice.map((alternative) => alternativePhrase(alternative, choice)));
    if (phrases.length === 1) return phrases.map(capitalised);
    const areShort = phrases.every((phrase) => phrase.length <= 24 && !phrase.includes(':'));
    if (areShort) return [`Either ${phrases.join(', or ')}`];
    return phrases.map((phrase, index) => `${index === 0 ? 'Either' : 'Or'} ${phrase}`);
  });
}
