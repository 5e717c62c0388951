import { type Line, restOf } from '../../../prose/lines.ts';

/** A line that starts a mapping's entry. */
export interface Key {
  name: string;
  /** What follows the colon. */
  rest: Line;
}

const KEY = /^(?:"([^"]{1,200})"|'([^']{1,200})'|([^\s"'[{]\S{0,200}?(?: [A-Za-z]{1,20}){0,2})) {0,20}:(?=\s|$)/;
const LONE_QUOTED = /^(?:"([^"]{1,200})"|'([^']{1,200})')$/;
/** YAML takes this for a comment, but its author meant a property. */
const UNQUOTED_CELLS = /^#[a-z][\w,-]{0,60}-cells ?:/;

const DOCUMENT_KEYS = new Set(
  `$id $schema $ref $defs title maintainers description select properties patternProperties required
   additionalProperties unevaluatedProperties allOf oneOf anyOf if then else dependencies`.split(/\s+/),
);
const VALUE_KEYS = new Set([
  ...'$ref type description const enum items minItems maxItems minimum maximum default deprecated'.split(' '),
  'Usage',
  'Value type',
  'Definition',
]);

/** The key that a line starts with, read leniently. */
export function keyOf(line: Line): Key | undefined {
  if (isComment(line) || isListItem(line)) return undefined;
  const [matched, ...names] = KEY.exec(line.text) ?? [];
  const name = names.find((found) => found !== undefined);
  return matched === undefined || name === undefined ? undefined : { name, rest: restOf(line, matched.length) };
}

/** A quoted name alone on its line: a key whose colon was forgotten. */
export function loneKeyOf(line: Line): Key | undefined {
  const [, double, single] = LONE_QUOTED.exec(line.text) ?? [];
  const name = double ?? single;
  return name === undefined ? undefined : { name, rest: restOf(line, line.text.length) };
}

/** Whether the line starts with a list's dash, even with no space after it. */
export function isListItem({ text }: Line): boolean {
  return /^-(?![-\d])/.test(text);
}

/** Whether the line says nothing: it is blank, a comment, or a mark between documents. */
export function isIdle(line: Line): boolean {
  return line.text === '' || isComment(line) || isDocumentMark(line);
}

/** Whether the line is a directive, or starts or ends a document. */
export function isDocumentMark({ indent, text }: Line): boolean {
  return indent === 0 && /^(?:%YAML.{0,9}|-{2,4}|\.{3,4})$/.test(text);
}

/** Whether the key is one of those at the top of a schema. */
export function isDocumentKey(name: string): boolean {
  return DOCUMENT_KEYS.has(name) || isExamplesKey(name);
}

/** Whether the key is one of those that describe a property. */
export function isValueKey(name: string): boolean {
  return VALUE_KEYS.has(name);
}

/** Whether the key holds examples, under any of the names that vendors give it. */
export function isExamplesKey(name: string): boolean {
  return /^(?:[a-z]{1,20}[ _-])?examples?(?:[ _-]?\d{1,2})?$/i.test(name);
}

function isComment({ text }: Line): boolean {
  return text.startsWith('#') && !UNQUOTED_CELLS.test(text);
}
