import type { Presence } from '../../../model/binding.ts';
import type { NumberKeyword, Scalar, ValueKeyword } from '../../../model/values/shape.ts';
import { squeeze } from '../../../model/wording.ts';
import { itemsOf, textOf, type YamlNode } from '../yaml/tree.ts';
import { listedLiterals, literalsOf } from './literals.ts';
import type { Schema } from './schema.ts';
import { typeNamed, typeWordOf } from './types.ts';

/** Puts one keyword's value into a schema. It returns false where the value makes no sense. */
type Keyword = (schema: Schema, node: YamlNode) => boolean;

/** The keywords whose values hold no further schema. */
export const VALUE_KEYWORDS = new Map<string, Keyword>([
  ['$ref', readRef],
  ['description', readDescription],
  ['definition', readDescription],
  ['type', readType],
  ['value type', readType],
  ['usage', readUsage],
  ['default', readDefault],
  ['deprecated', (schema, node) => whenTrue(node, () => Object.assign(schema, { deprecated: true }))],
  ['uniqueitems', (schema, node) => whenTrue(node, () => addKeyword(schema, { kind: 'uniqueItems' }))],
  ['const', (schema, node) => readLiterals(schema, node, literalsOf)],
  ['enum', (schema, node) => readLiterals(schema, node, listedLiterals)],
  ['pattern', readPattern],
  ['required', readRequired],
  ['minimum', bound('range', 'min', 'minimum')],
  ['maximum', bound('range', 'max', 'maximum')],
  ['minitems', bound('count', 'min')],
  ['maxitems', bound('count', 'max')],
  ['exclusiveminimum', numbered('exclusiveMinimum')],
  ['exclusivemaximum', numbered('exclusiveMaximum')],
  ['multipleof', numbered('multipleOf')],
]);

/** Adds a paragraph to a schema's description. */
export function addDescription(schema: Schema, text: string | undefined): void {
  if (text) schema.description = schema.description ? `${schema.description}\n\n${text}` : text;
}

function readDescription(schema: Schema, node: YamlNode): boolean {
  addDescription(schema, textOf(node));
  return node.kind === 'scalar';
}

function readRef(schema: Schema, node: YamlNode): boolean {
  const text = textOf(node);
  if (text === undefined) return false;
  const typeWord = typeWordOf(text);
  if (typeWord !== undefined) setType(schema, typeWord);
  else {
    schema.ref = { text, line: node.line, file: schema.file };
    schema.file.refs.push(schema.ref);
  }
  return true;
}

function readType(schema: Schema, node: YamlNode): boolean {
  const words = itemsOf(node).flatMap((item) => textOf(item) ?? []);
  if (words.includes('object')) schema.isObject = true;
  const others = words.filter((word) => word !== 'object' && word !== 'array');
  if (others.length > 0) setType(schema, others.join(' or '));
  return node.kind !== 'map';
}

function setType(schema: Schema, written: string): void {
  const type = typeNamed(written);
  if (type) schema.type ??= type;
  else schema.typeText = written;
}

function readUsage(schema: Schema, node: YamlNode): boolean {
  const text = textOf(node);
  if (text === undefined) return false;
  const plain = /^(?:(required|mandatory)|optional)\.?$/i.exec(text);
  if (!plain && /^optional\b(?!.*\brequired\b)/is.test(text)) {
    addKeyword(schema, { kind: 'prose', text: `Usage: ${squeeze(text)}` });
    return true;
  }
  const presence: Presence = plain?.[1] ? 'required' : 'optional';
  schema.usage = { presence: plain ? presence : 'conditional', text };
  return true;
}

function readDefault(schema: Schema, node: YamlNode): boolean {
  const values = scalarsIn(node);
  if (values.length > 0) schema.default = node.kind === 'list' ? values : values[0];
  return node.kind !== 'map';
}

function scalarsIn(node: YamlNode): Scalar[] {
  if (node.kind === 'list') return node.items.flatMap(scalarsIn);
  return node.kind === 'scalar' && node.value !== null ? [node.value] : [];
}

function readLiterals(schema: Schema, node: YamlNode, read: typeof literalsOf): boolean {
  if (node.kind === 'list' && node.items.some(({ kind }) => kind === 'list')) {
    addKeyword(schema, { kind: 'lists', lists: node.items.map(scalarsIn) });
    return true;
  }
  const literals = read(node, schema.file.source);
  if (literals.length > 0) schema.literals = [...(schema.literals ?? []), ...literals];
  return literals.length >= itemsOf(node).length;
}

function readPattern(schema: Schema, node: YamlNode): boolean {
  const [literal] = literalsOf(node, schema.file.source);
  if (literal) schema.literals ??= [{ ...literal, value: String(literal.value), pattern: true }];
  return literal !== undefined;
}

function readRequired(schema: Schema, node: YamlNode): boolean {
  if (node.kind === 'scalar' && typeof node.value === 'boolean') {
    schema.usage = { presence: node.value ? 'required' : 'optional', text: '' };
    return true;
  }
  const listed = listedLiterals(node, schema.file.source);
  const names = listed.filter(({ value }) => !/\s/.test(String(value)));
  schema.required ??= new Map();
  for (const { value, line } of names) schema.required.set(String(value), line);
  return names.length >= itemsOf(node).length;
}

/** `kind` is for a number too large for `range`, which is then kept as written. */
function bound(field: 'range' | 'count', end: 'min' | 'max', kind?: NumberKeyword): Keyword {
  return (schema, node) => {
    if (node.kind !== 'scalar') return false;
    if (typeof node.value !== 'number') return kind !== undefined && numbered(kind)(schema, node);
    schema[field] = { ...schema[field], [end]: node.value };
    return true;
  };
}

function numbered(kind: NumberKeyword): Keyword {
  return (schema, node) => {
    const text = textOf(node);
    if (text !== undefined) addKeyword(schema, { kind, value: scalarsIn(node)[0] ?? text });
    return text !== undefined;
  };
}

function whenTrue(node: YamlNode, act: () => void): boolean {
  const text = textOf(node) ?? '';
  if (/^(?:true|yes)$/i.test(text)) act();
  return /^(?:true|yes|false|no)$/i.test(text);
}

function addKeyword(schema: Schema, keyword: ValueKeyword): void {
  schema.keywords = [...(schema.keywords ?? []), keyword];
}
