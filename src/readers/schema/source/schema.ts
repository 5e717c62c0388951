import type { Presence } from '../../../model/binding.ts';
import type { Diagnostic } from '../../../model/diagnostic.ts';
import { type Source, sourceAt } from '../../../model/source.ts';
import type { Bounds, PropertyType, Prose, Scalar, ValueKeyword } from '../../../model/values/shape.ts';
import { proseOf } from '../../../prose/lines.ts';
import type { SourceText } from '../yaml/source-text.ts';
import type { Span, YamlMap, YamlNode } from '../yaml/tree.ts';

/** One YAML document, parsed. It knows nothing of other documents, so it can be cached. */
export interface SchemaFile {
  id: string;
  /** What a fact's source calls it. */
  name: string;
  source: SourceText;
  yaml: YamlMap;
  /** The schema made of each YAML node that is one, the root among them. */
  schemas: Map<YamlNode, Schema>;
  /** Every `$ref` that leads to a schema, in order. */
  refs: Ref[];
  /** Lines that are no part of any schema. */
  leftovers: Span[];
  /** Why it is not valid YAML. */
  fault?: Diagnostic;
  /** Only some of its structure could be seen. */
  incomplete?: true;
  /** It is Bindery's summary of a core schema that is not among the sources. */
  builtIn?: true;
  /** Its `select`. */
  select?: Schema;
}

/** Some lines of a file. */
export interface Excerpt extends Span {
  file: SchemaFile;
}

export interface Ref {
  text: string;
  line: number;
  file: SchemaFile;
}

/** A value of `const` or `enum`, or a `pattern`. */
export interface Literal {
  value: Scalar;
  line: number;
  pattern?: true;
  comment?: string;
}

/** A JSON schema with dt-schema's shorthands spelt out, and plain misuse put right. */
export interface Schema extends Excerpt {
  /** The mapping that it is written as, which knows the lines of each keyword. */
  written?: YamlMap;
  /** The schema `false`. */
  never?: true;
  ref?: Ref;
  description?: Prose;
  deprecated?: true;

  type?: PropertyType;
  /** The author's words for a type that has no name in dt-schema. */
  typeText?: string;
  /** The `Usage:` of a text binding, carried over into YAML. */
  usage?: { presence: Presence; text: string };
  default?: Scalar | Scalar[];
  literals?: Literal[];
  range?: Bounds;
  count?: Bounds;
  /** `items` as a list. */
  tuple?: Schema[];
  /** `items` as one schema. */
  each?: Schema;
  /** `additionalItems`. */
  further?: Schema;
  contains?: Schema;
  keywords?: ValueKeyword[];

  /** `type: object`. */
  isObject?: true;
  properties?: Map<string, Schema>;
  patternProperties?: Map<string, Schema>;
  additional?: Schema;
  unevaluated?: Schema;
  /** Each name with its line. */
  required?: Map<string, number>;
  definitions?: Map<string, Schema>;

  allOf?: Schema[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  not?: Schema;
  /** `if`, and each of `dependencies`. */
  branches?: Branch[];
  /** Keywords that the model has no form for. */
  opaque?: Excerpt[];
}

export interface Branch extends Excerpt {
  test: Schema;
  met?: Schema;
  unmet?: Schema;
}

/** The schema that a whole file is. */
export function rootOf(file: SchemaFile): Schema {
  return file.schemas.get(file.yaml) ?? { file, line: 1, endLine: 1 };
}

/** Some lines of a file as they stand, without their common indentation. */
export function quote({ source }: SchemaFile, { line, endLine }: Span): Prose {
  return proseOf(source.lines(line, endLine));
}

/** A schema that says nothing yet. Every schema starts with all fields, which makes reading them much faster. */
export function blankSchema(file: SchemaFile, { line, endLine }: Span): Schema {
  const _ = undefined;
  // biome-ignore format: a list of names reads better packed
  return {
    file, line, endLine, written: _, never: _, ref: _, description: _, deprecated: _, type: _, typeText: _, usage: _, default: _,
    literals: _, range: _, count: _, tuple: _, each: _, further: _, contains: _, keywords: _, isObject: _, properties: _,
    patternProperties: _, additional: _, unevaluated: _, required: _, definitions: _, allOf: _, oneOf: _, anyOf: _,
    not: _, branches: _, opaque: _,
  };
}

/** Some lines of a file, as the model names them. */
export function sourceOf({ file, line, endLine }: Excerpt): Source {
  return sourceAt(file.name, line, endLine);
}
