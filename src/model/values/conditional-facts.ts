import type { Property, ValueFacts } from '../binding.ts';
import { distinct } from '../collections.ts';
import type { ValueRule } from '../rules/condition.ts';
import { conditionsInWords } from '../rules/sentences.ts';
import { capitalised } from '../wording.ts';
import { factsOf } from './facts.ts';
import { intersect, overlaps } from './intersect.ts';
import { phraseOf } from './phrase.ts';
import type { Shape } from './shape.ts';
import { simplify } from './simplify.ts';

/** What a row says whatever the condition. */
export type FixedFacts = Pick<Property, 'description' | 'deprecated' | 'type'>;

/** A row's facts from the shape that surely applies, and as sentences what `rules` add to it. */
export function factsUnder(shape: Shape, rules: readonly ValueRule[], name: string, row: FixedFacts): ValueFacts {
  const facts = factsOf(shape, name, row.type);
  const told = rules
    .map((rule) => ({ rule, sentences: sentencesOf(rule, shape, row) }))
    .filter(({ sentences }) => sentences.length > 0);
  if (told.length === 0) return facts;
  return {
    ...facts,
    constraints: distinct([...(facts.constraints ?? []), ...told.flatMap(({ sentences }) => sentences)]),
    valueRules: told.map(({ rule }) => rule),
  };
}

function sentencesOf(rule: ValueRule, base: Shape, row: FixedFacts): string[] {
  return rule.when.length === 0 ? remarksOn(rule.shape, row) : [conditionalSentence(base, rule, row) ?? []].flat();
}

/** What a rule says of a property that the row has no field for. */
function remarksOn({ description, deprecated, type }: Shape, row: FixedFacts): string[] {
  return [
    ...(description && description !== row.description ? [phraseOf({ description })] : []),
    ...(deprecated && !row.deprecated ? ['Deprecated'] : []),
    ...(type && type !== row.type ? [`A ${type}`] : []),
  ];
}

/** What a rule that may apply would add to the facts, if anything. */
function conditionalSentence(base: Shape, { shape, when }: ValueRule, row: FixedFacts): string | undefined {
  const untold = { description: undefined, deprecated: undefined };
  const [before, after] = [simplify({ ...base, ...untold }), simplify({ ...intersect(base, shape), ...untold })];
  const added = { ...shape, ...untold, count: shape.count && after.count, range: shape.range && after.range };
  const phrase = phraseOf(before) === phraseOf(after) ? '' : phraseOf(added);
  const clash =
    phrase && !overlaps(base, shape) ? `no value is valid, as the schema then also asks for ${phrase}` : phrase;
  const said = [clash, ...remarksOn(shape, row)].filter(Boolean).join('. ');
  return said ? `${capitalised(conditionsInWords(when))}: ${said}` : undefined;
}
