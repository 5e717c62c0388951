import type { BindingNode } from '../../model/binding.ts';
import { remembered } from '../../model/collections.ts';
import type { Fact, RawRule, Source } from '../../model/source.ts';
import type { Shape } from '../../model/values/shape.ts';
import { Budget } from './limit.ts';
import type { Chain } from './rules/chain.ts';
import type { Library } from './source/library.ts';
import { type Excerpt, quote, type Schema, type SchemaFile, sourceOf } from './source/schema.ts';

/** The state of reading one binding. */
export interface Reading {
  /** The binding's own file. */
  file: SchemaFile;
  library: Library;
  budget: Budget;
  /** The schemas that a `$ref` has led to. */
  followed: Set<Schema>;
  /** The ways to write the `compatible` of each node. */
  chains: Map<BindingNode, Chain[]>;
  /** The line of each name that the binding defines, and that its own `additionalProperties` refuses. */
  shutOut: Map<string, number>;
  /** What has been worked out of a schema, so that one that is referred to often costs no more. */
  shapes: Map<Schema, Shape>;
  weights: Map<Shape, number>;
  rawRules: Map<Excerpt, RawRule>;
  statements: Map<Schema, Statement[]>;
  nodeSchemas: Map<Schema, boolean>;
}

/** Starts to read a file. */
export function startReading(file: SchemaFile, library: Library): Reading {
  return {
    file,
    library,
    budget: new Budget(),
    followed: new Set(),
    chains: new Map(),
    shutOut: new Map(),
    shapes: new Map(),
    weights: new Map(),
    rawRules: new Map(),
    statements: new Map(),
    nodeSchemas: new Map(),
  };
}

/** One keyword of a schema, with its lines. */
export interface Statement {
  fact: Fact;
  schema: Schema;
  source: Source;
}

/** Some lines of a schema as they stand, for a rule that the model has no form for. */
export function rawRuleOf(excerpt: Excerpt, reading: Reading): RawRule {
  return remembered(reading.rawRules, excerpt, () => {
    const yaml = quote(excerpt.file, excerpt);
    reading.budget.spend(yaml.length / 40);
    return { yaml, line: excerpt.file === reading.file ? excerpt.line : undefined, source: sourceOf(excerpt) };
  });
}

/** The schema that `schema` refers to, if it has a `$ref` that leads anywhere. */
export function follow({ ref }: Schema, reading: Reading): Schema | undefined {
  const target = ref && reading.library.resolve(ref).schema;
  if (target) reading.followed.add(target);
  return target;
}
