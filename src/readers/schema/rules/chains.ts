import { matchesPattern } from '../../../model/match.ts';
import { squeeze } from '../../../model/wording.ts';
import { checkDepth } from '../limit.ts';
import { follow, type Reading } from '../reading.ts';
import type { Literal, Schema } from '../source/schema.ts';
import type { Chain, Link } from './chain.ts';

/** Strings that no binding documents. A pattern that takes one of them takes anything. */
const NONSENSE = ['zq', 'zq,zq', 'zq,zq0-zq'];

/** Every way to write a `compatible` that a schema allows. */
export function chainsOf(schema: Schema, reading: Reading, ancestors: readonly Schema[] = []): Chain[] {
  if (ancestors.includes(schema)) return [];
  checkDepth(ancestors.length, schema.line);
  const recurse = (inner: Schema): Chain[] => chainsOf(inner, reading, [...ancestors, schema]);
  const alternatives = [...(schema.oneOf ?? []), ...(schema.anyOf ?? [])];
  const narrowing = [schema.each, schema.contains, follow(schema, reading), ...(schema.allOf ?? [])];
  let chains = [
    ...(schema.literals ?? []).map((literal) => [linkOf(literal, schema, reading)]),
    ...alternatives.flatMap(recurse),
  ];
  if (schema.tuple) {
    const places = schema.tuple.map(recurse);
    const hasRoom = (schema.count?.max ?? 0) > places.length;
    const further = hasRoom && schema.contains ? [recurse(schema.contains)] : [];
    chains = product([...places, ...further], (schema.count?.min ?? places.length) + further.length, reading);
  }
  for (const other of narrowing) if (other && !chains.some((chain) => chain.some(Boolean))) chains = recurse(other);
  reading.budget.spend(1 + chains.length);
  // The description of `compatible` itself stays on its row.
  const description = ancestors.length > 0 ? schema.description : undefined;
  return description || schema.deprecated ? chains.map((chain) => annotated(chain, description, schema)) : chains;
}

function linkOf({ value, pattern, line, comment }: Literal, { file }: Schema, reading: Reading): Link | undefined {
  const name = String(value);
  if (pattern && (!name.startsWith('^') || NONSENSE.some((sample) => matchesPattern(name, sample)))) return undefined;
  const deprecated = /(?:^|; |\()deprecated\b/i.test(comment ?? '') || undefined;
  return { name, pattern, line: file === reading.file ? line : undefined, description: comment, deprecated };
}

/** Each choice at each place, and the shorter lists that `minItems` allows. */
function product(places: Chain[][], shortest: number, reading: Reading): Chain[] {
  const lengths: Chain[][] = [];
  let chains: Chain[] = [[]];
  for (const [index, place] of places.entries()) {
    const links = place.length > 0 ? place.map(([link]) => link) : [undefined];
    reading.budget.spend(chains.length * links.length * (index + 1));
    chains = chains.flatMap((chain) => links.map((link) => [...chain, link]));
    if (index + 1 >= Math.min(shortest, places.length)) lengths.push(chains);
  }
  return lengths.reverse().flat();
}

/** What a schema says of a chain goes to the first string that the chain names. */
function annotated(chain: Chain, description: string | undefined, { deprecated }: Schema): Chain {
  const first = chain.find(Boolean);
  if (!first) return chain;
  const told = [first.description, description && squeeze(description)].filter(Boolean).join('; ') || undefined;
  const isDeprecated = first.deprecated ?? (chain[0] && deprecated);
  return chain.map((link) => (link === first ? { ...first, description: told, deprecated: isDeprecated } : link));
}
