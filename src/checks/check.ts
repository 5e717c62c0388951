import { withExampleAnchors } from '../catalog/anchors.ts';
import { bindingsAt, documentOf } from '../catalog/bindings.ts';
import type { Queries } from '../catalog/queries.ts';
import { parseExamples } from '../dts/parse-example.ts';
import { descendants } from '../dts/tree.ts';
import type { Binding } from '../model/binding.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { SourceDocument } from '../model/document.ts';
import { withoutLinked } from '../model/linked.ts';
import { findDevices } from './devices.ts';
import { deadReference } from './rules/dead-reference.ts';
import { duplicateCompatible } from './rules/duplicate-compatible.ts';
import { exampleInvalidValue } from './rules/example-invalid-value.ts';
import { exampleMissingProperty } from './rules/example-missing-property.ts';
import { exampleSyntax } from './rules/example-syntax.ts';
import { exampleUnknownCompatible } from './rules/example-unknown-compatible.ts';
import { exampleUnknownProperty } from './rules/example-unknown-property.ts';
import { invalidDefault } from './rules/invalid-default.ts';
import type { Rule, Subject } from './subject.ts';
import { Wording } from './wording.ts';

const RULES: readonly Rule[] = [
  exampleSyntax,
  exampleUnknownCompatible,
  exampleUnknownProperty,
  exampleMissingProperty,
  exampleInvalidValue,
  invalidDefault,
  deadReference,
  duplicateCompatible,
];

/** What a careful reviewer would find in a binding. */
export function check(binding: Binding, catalog: Queries): Diagnostic[] {
  const document = documentOf(binding, catalog);
  // What hunks leave out may be just what an example seems to lack, or the prose seems not to say.
  if (!document || binding.partial) return [];
  const subject = subjectOf(withoutLinked(binding), document, catalog);
  return RULES.flatMap((rule) => rule(subject));
}

/** The whole bindings at an address, with those findings among their diagnostics. */
export function checkedBindingsAt(id: string, catalog: Queries): Binding[] {
  return withExampleAnchors(bindingsAt(id, catalog)).map((binding) => ({
    ...binding,
    diagnostics: [...binding.diagnostics, ...check(binding, catalog)].sort((a, b) => a.line - b.line),
  }));
}

function subjectOf(binding: Binding, document: SourceDocument, catalog: Queries): Subject {
  const examples = parseExamples(binding.examples);
  const devices = findDevices(examples, binding, catalog);
  const namesSet = new Set<string>();
  for (const { root } of examples) {
    for (const node of descendants(root)) for (const { name } of node.properties) namesSet.add(name);
  }
  const wording = new Wording(document.text, binding.examples);
  return { binding, catalog, document, examples, devices, namesSet, wording };
}
