import { withExampleAnchors } from '../catalog/anchors.ts';
import { bindingsAt, documentOf } from '../catalog/bindings.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { ownPages } from '../catalog/listings.ts';
import { type Queries, queriesOf } from '../catalog/queries.ts';
import { parseExamples } from '../dts/parse-example.ts';
import type { Binding } from '../model/binding.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { deadReference } from './rules/dead-reference.ts';
import { duplicateCompatible } from './rules/duplicate-compatible.ts';
import { exampleFaults } from './rules/example-faults.ts';
import { exampleSyntax } from './rules/example-syntax.ts';
import { exampleUnknownCompatible } from './rules/example-unknown-compatible.ts';
import { invalidDefault } from './rules/invalid-default.ts';
import type { Rule } from './subject.ts';

const RULES: readonly Rule[] = [
  exampleSyntax,
  exampleUnknownCompatible,
  exampleFaults,
  invalidDefault,
  deadReference,
  duplicateCompatible,
];

/** What a careful reviewer would find in a binding. */
export function check(binding: Binding, catalog: Queries): Diagnostic[] {
  const document = documentOf(binding, catalog);
  // What hunks leave out may be just what an example seems to lack, or the prose seems not to say.
  if (!document || binding.partial || binding.builtIn) return [];
  const subject = { binding, catalog, document, examples: parseExamples(binding.examples) };
  return RULES.flatMap((rule) => rule(subject));
}

/** The whole bindings at an address, with those findings among their diagnostics. */
export function checkedBindingsAt(id: string, catalog: Queries): Binding[] {
  return withExampleAnchors(bindingsAt(id, catalog)).map((binding) => ({
    ...binding,
    diagnostics: [...binding.diagnostics, ...check(binding, catalog)].sort((a, b) => a.line - b.line),
  }));
}

/** The same for every document of a catalog's sources. */
export function* checkedBindingsOf(catalog: Catalog): Generator<Binding> {
  const queries = queriesOf(catalog);
  for (const { id } of ownPages(catalog)) yield* checkedBindingsAt(id, queries).filter(({ builtIn }) => !builtIn);
}
