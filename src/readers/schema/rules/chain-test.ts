import { remembered } from '../../../model/collections.ts';
import { matchesPattern } from '../../../model/match.ts';
import { isWithin } from '../../../model/values/intersect.ts';
import { follow, type Reading } from '../reading.ts';
import type { Literal, Schema } from '../source/schema.ts';
import type { Chain, Link } from './chain.ts';

/** Undefined where it depends on which string a pattern stands for. */
type Answer = boolean | undefined;

/** Tests nest a few levels at most; past this they are taken for a cycle. */
const DEEPEST_TEST = 20;

/** Whether a `compatible` written as `chain` passes a schema, as the validator would judge it. */
export function chainPasses(schema: Schema, chain: Chain, reading: Reading, depth = 0): Answer {
  reading.budget.spend(chain.length / 4);
  if (schema.never) return false;
  if (depth > DEEPEST_TEST) return undefined;
  const whole = (inner: Schema): Answer => chainPasses(inner, chain, reading, depth + 1);
  const one = (inner: Schema, link: Link | undefined): Answer => chainPasses(inner, [link], reading, depth + 1);
  const { literals, count, tuple, each, contains, not, allOf = [] } = schema;
  const target = follow(schema, reading);
  const answers = [isWithin(chain.length, count), ...[...allOf, ...(target ? [target] : [])].map(whole)];
  if (literals) answers.push(chain.length === 1 && isAmong(chain[0], literals));
  if (tuple) answers.push(every(tuple.slice(0, chain.length).map((entry, index) => one(entry, chain[index]))));
  if (each) answers.push(every(chain.map((link) => one(each, link))));
  if (contains) answers.push(some(chain.map((link) => one(contains, link))));
  if (not) answers.push(opposite(whole(not)));
  for (const choice of [schema.oneOf, schema.anyOf]) if (choice) answers.push(some(choice.map(whole)));
  return every(answers);
}

const indexes = new WeakMap<Literal[], { names: Set<string>; patterns: string[] }>();

function isAmong(link: Link | undefined, literals: Literal[]): Answer {
  if (!link) return false;
  const { names, patterns } = remembered(indexes, literals, () => indexOf(literals));
  if (!link.pattern) return names.has(link.name) || patterns.some((pattern) => matchesPattern(pattern, link.name));
  if (patterns.includes(link.name)) return true;
  return patterns.length > 0 || [...names].some((name) => matchesPattern(link.name, name)) ? undefined : false;
}

function indexOf(literals: Literal[]): { names: Set<string>; patterns: string[] } {
  const texts = (arePatterns: true | undefined): string[] =>
    literals.filter(({ pattern }) => pattern === arePatterns).map(({ value }) => String(value));
  return { names: new Set(texts(undefined)), patterns: texts(true) };
}

function opposite(answer: Answer): Answer {
  return answer === undefined ? undefined : !answer;
}

function every(answers: Answer[]): Answer {
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

function some(answers: Answer[]): Answer {
  return opposite(every(answers.map(opposite)));
}
