import type { Queries } from '../catalog/queries.ts';
import type { ParsedExample } from '../dts/parse-example.ts';
import type { Binding } from '../model/binding.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { SourceDocument } from '../model/document.ts';
import type { Device } from './devices.ts';
import type { Wording } from './wording.ts';

/** A binding under review, with what several rules need to know of it. */
export interface Subject {
  binding: Binding;
  catalog: Queries;
  document: SourceDocument;
  examples: readonly ParsedExample[];
  /** The nodes of its examples that it is the binding of. */
  devices: Device[];
  /** The name of every property that its examples set. */
  namesSet: ReadonlySet<string>;
  wording: Wording;
}

/** Finds one kind of fault. */
export type Rule = (subject: Subject) => Diagnostic[];
