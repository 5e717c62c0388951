import type { Queries } from '../catalog/queries.ts';
import type { ParsedExample } from '../dts/parse-example.ts';
import type { Binding } from '../model/binding.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { SourceDocument } from '../model/document.ts';

/** A binding under review, with what several rules need to know of it. */
export interface Subject {
  binding: Binding;
  catalog: Queries;
  document: SourceDocument;
  examples: readonly ParsedExample[];
}

/** Finds one kind of fault. */
export type Rule = (subject: Subject) => Diagnostic[];
