import { CORE_SCHEMA } from 'js-yaml';
import type { Prose, Scalar } from '../../../model/values/shape.ts';
import { type Line, marginOf, proseOf } from '../../../prose/lines.ts';

/** A run of lines. That of a mapping's value starts at its key. */
export interface Span {
  line: number;
  endLine: number;
}

export interface YamlScalar extends Span {
  kind: 'scalar';
  value: Scalar | null;
  /** The lines of a block or of wrapped text, as the author broke them. */
  lines?: Line[];
}

export interface YamlList extends Span {
  kind: 'list';
  items: YamlNode[];
}

export interface YamlMap extends Span {
  kind: 'map';
  entries: Map<string, YamlNode>;
}

export type YamlNode = YamlScalar | YamlList | YamlMap;

/** What unquoted text stands for. A number that a double cannot hold stays as written. */
export function plainValue(text: string): Scalar | null {
  if (/^[a-z$#]/.test(text) && !/^(?:true|false|null)$/.test(text)) return text;
  const { value } = CORE_SCHEMA.resolveImplicitScalarTag(text);
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : text;
  return value === null || typeof value === 'boolean' ? value : text;
}

/** Text that starts after a key and wraps onto `rest`, lined up as one block. */
export function hangingLines(first: Line, rest: readonly Line[]): Line[] {
  const margin = marginOf(rest);
  return [{ ...first, indent: Number.isFinite(margin) ? margin : 0 }, ...rest];
}

/** A scalar's text with its line breaks, or nothing where it is empty or no scalar. */
export function textOf(node: YamlNode | undefined): Prose | undefined {
  if (node?.kind !== 'scalar') return undefined;
  return (node.lines ? proseOf(node.lines) : String(node.value ?? '').trim()) || undefined;
}

/** A list's items; anything else is taken for a list of one. */
export function itemsOf(node: YamlNode): YamlNode[] {
  if (node.kind === 'list') return node.items;
  return node.kind === 'scalar' && node.value === null ? [] : [node];
}

/** The texts of a list, or where YAML has made something else of them, the whole as one piece. */
export function piecesOf(node: YamlNode): YamlNode[] {
  const items = itemsOf(node);
  const haveOwnLines = items.every((item, index) => item.kind === 'scalar' || item.line !== items[index - 1]?.endLine);
  return haveOwnLines ? items : [node];
}
