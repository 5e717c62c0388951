import type { Binding } from '../model/binding.ts';
import type { Format, SourceDocument } from '../model/document.ts';

/** What is known of a document before its format is. */
export interface Unrecognised {
  /** Its file's name, or its own path inside a patch or a page. */
  name?: string;
  text: string;
  partial?: boolean;
}

/** Reads one dialect of binding. */
export interface Reader {
  format: Format;
  /** Its facts come from a schema, and are not read from prose. */
  isExact: boolean;
  /** A document that has lost its indentation has lost its structure too. */
  needsIndentation: boolean;
  recognises(document: Unrecognised): boolean;
  /**
   * The names, without folder or extension, of the documents of its format that reading this one may look at. It
   * may name too many but never too few, since the cache relies on it. `all` is for when the text does not tell.
   */
  dependenciesOf(document: SourceDocument): string[] | 'all';
  /** Whether a document may name a compatible. This and `mayMatch` look at the text, and do not read it. */
  mayName(text: string, compatible: string): boolean;
  /** Whether it may have a pattern or a template for one. */
  mayMatch(text: string, compatible: string): boolean;
  /** Whether it may pick its nodes by a test, and not by their compatibles. */
  maySelect(text: string): boolean;
  /** Prepares to read any of a tree's documents of this format. */
  open(documents: readonly SourceDocument[]): (document: SourceDocument) => Binding;
}
