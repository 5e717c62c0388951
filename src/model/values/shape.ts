import type { RawRule } from '../source.ts';

/**
 * Plain text in the author's words. It keeps their line breaks and relative indentation, with tabs
 * expanded, so that a page can tell paragraphs from lists, tables and diagrams.
 */
export type Prose = string;

export type PropertyType =
  | 'flag'
  | 'string'
  | 'string-array'
  | 'non-unique-string-array'
  | 'phandle'
  | 'phandle-array'
  | 'prop-encoded-array'
  | `${'uint' | 'int'}${8 | 16 | 32 | 64}${'' | '-array' | '-matrix'}`;

/** An integer too large for a double is kept as a string. */
export type Scalar = string | number | boolean;

export interface AllowedValue {
  value: Scalar;
  /** How the document writes it, where that is not in decimal: `0x30`. */
  written?: string;
  meaning?: string;
  /** `value` is a regular expression. */
  pattern?: true;
}

export interface Bounds {
  min?: number;
  max?: number;
}

/** What one or more schemas say of a value, with their references followed. */
export interface Shape {
  /** No value is valid. */
  never?: true;
  description?: Prose;
  deprecated?: true;
  type?: PropertyType;
  typeText?: string;
  default?: Scalar | Scalar[];
  values?: AllowedValue[];
  range?: Bounds;
  count?: Bounds;
  /** The entries of a list, in order. */
  tuple?: Shape[];
  /** What holds of every entry. */
  each?: Shape;
  keywords?: ValueKeyword[];
  /** Each is a `oneOf` or an `anyOf`. */
  choices?: Shape[][];
  /** Further rules, which cannot be judged. */
  opaque?: RawRule[];
}

/** A rule on a value that has no field of its own. Most are named after their keyword in JSON Schema. */
export type ValueKeyword =
  | { kind: 'uniqueItems' }
  | { kind: NumberKeyword; value: Scalar }
  /** An `enum` of whole lists. */
  | { kind: 'lists'; lists: Scalar[][] }
  | { kind: 'contains' | 'notContains' | 'not' | 'additionalItems'; shape: Shape }
  /** A `contains` that takes anything, and only names the entries that are known. */
  | { kind: 'mayContain'; shapes: Shape[] }
  | { kind: 'prose'; text: string };

/** `minimum` and `maximum` are here only for a number too large for `range`. */
export type NumberKeyword = 'multipleOf' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'minimum' | 'maximum';
