import { isExamplesKey } from '../yaml/keys.ts';
import { itemsOf, textOf, type YamlMap, type YamlNode } from '../yaml/tree.ts';
import { keywordFinder } from './keyword-names.ts';
import { compatiblesInProse, isMisplacedProperty, isProseEntry } from './misuse.ts';
import { type Branch, blankSchema, type Schema, type SchemaFile } from './schema.ts';
import { addDescription, VALUE_KEYWORDS } from './value-keywords.ts';

/** Where a schema stands in its file. */
interface Place {
  file: SchemaFile;
  /** Below a `then` or an `else`. */
  inBranch: boolean;
}

type NestingKeyword = (schema: Schema, node: YamlNode, place: Place) => void;

const NESTING_KEYWORDS = new Map<string, NestingKeyword>([
  ['properties', (schema, node, place) => readMembers(schema, 'properties', node, place)],
  ['patternproperties', (schema, node, place) => readMembers(schema, 'patternProperties', node, place)],
  ['$defs', (schema, node, place) => readMembers(schema, 'definitions', node, place)],
  ['definitions', (schema, node, place) => readMembers(schema, 'definitions', node, place)],
  ['additionalproperties', single('additional')],
  ['unevaluatedproperties', single('unevaluated')],
  ['additionalitems', single('further')],
  ['contains', single('contains')],
  ['not', single('not')],
  ['allof', several('allOf')],
  ['oneof', several('oneOf')],
  ['anyof', several('anyOf')],
  ['items', (schema, node, place) => (node.kind === 'list' ? several('tuple') : single('each'))(schema, node, place)],
  ['dependencies', readDependencies],
  ['dependentrequired', readDependencies],
  ['dependentschemas', readDependencies],
]);

/** The keyword that a key is, or is a slip for, in lower case. */
export const keywordFor = keywordFinder([...VALUE_KEYWORDS.keys(), ...NESTING_KEYWORDS.keys()]);

/** Read with the whole document. */
const DOCUMENT_KEYWORDS = new Set(['$id', '$schema', '$comment', 'title', 'maintainers', 'select']);
const OPAQUE_KEYWORD = /^(?:(?:min|max)(?:properties|contains|length)|propertynames|prefixitems|unevaluateditems)$/i;

/** Makes the schemas of a file from its YAML. What is no schema goes to the file's leftovers. */
export function buildSchemas(file: SchemaFile): void {
  const place = { file, inBranch: false };
  schemaOf(file.yaml, place);
  const select = file.yaml.entries.get('select');
  if (select) file.select = schemaOf(select, place);
}

function schemaOf(node: YamlNode, place: Place): Schema {
  const { file } = place;
  const schema = blankSchema(file, node);
  file.schemas.set(node, schema);
  if (node.kind === 'map') readKeywords(schema, node, place);
  else if (node.kind === 'list') readListed(schema, node.items, place);
  else if (node.value === false) schema.never = true;
  else if (node.value !== true) addDescription(schema, textOf(node));
  addImplicitCount(schema, place);
  return schema;
}

/** Vendors write keywords as a list (`- description: …`), and lists of words in place of a schema. */
function readListed(schema: Schema, items: YamlNode[], place: Place): void {
  const maps = items.filter((item) => item.kind === 'map');
  const [only] = maps.length === 1 ? maps : [];
  if (only) readKeywords(schema, only, place);
  else if (maps.length > 0) schema.allOf = maps.map((item) => schemaOf(item, place));
  for (const item of items) if (item.kind === 'list') place.file.leftovers.push(item);
  addDescription(
    schema,
    items
      .flatMap((item) => textOf(item) ?? [])
      .map((text) => `- ${text}`)
      .join('\n'),
  );
}

function readKeywords(schema: Schema, map: YamlMap, place: Place): void {
  schema.written = map;
  for (const [key, node] of map.entries) {
    const keyword = keywordFor(key);
    const nesting = NESTING_KEYWORDS.get(keyword);
    const plain = VALUE_KEYWORDS.get(keyword);
    if (nesting) nesting(schema, node, place);
    else if (!plain) readOther(schema, key, node, map, place);
    else if (!plain(schema, node)) place.file.leftovers.push(node);
  }
}

function readOther(schema: Schema, key: string, node: YamlNode, map: YamlMap, place: Place): void {
  const isBranch = key === 'then' || key === 'else';
  const isReadElsewhere = isBranch
    ? map.entries.has('if')
    : map === place.file.yaml && (DOCUMENT_KEYWORDS.has(key) || isExamplesKey(key));
  if (isReadElsewhere) return;
  if (key === 'if') readIf(schema, node, map, place);
  else if (isBranch || OPAQUE_KEYWORD.test(key)) addOpaque(schema, node);
  else readUnknown(schema, key, node, map, place);
}

function readUnknown(schema: Schema, key: string, node: YamlNode, map: YamlMap, place: Place): void {
  const isNode = map === place.file.yaml || map.entries.has('properties');
  if (isNode && isMisplacedProperty(key, node)) addMember(schema, 'properties', key, node, place);
  else if (isNode || node.kind !== 'scalar') place.file.leftovers.push(node);
  else addDescription(schema, `${key}:${node.lines ? '\n' : ' '}${textOf(node) ?? ''}`.trim());
}

type MemberField = 'properties' | 'patternProperties' | 'definitions';

function readMembers(schema: Schema, field: MemberField, node: YamlNode, place: Place): void {
  schema[field] ??= new Map();
  for (const item of itemsOf(node)) {
    if (item.kind !== 'map') place.file.leftovers.push(item);
    else for (const [name, entry] of item.entries) readMember(schema, field, name, entry, place);
  }
}

function readMember(schema: Schema, field: MemberField, name: string, node: YamlNode, place: Place): void {
  if (field !== 'properties') addMember(schema, field, name, node, place);
  else if (name === 'required' && node.kind === 'list') VALUE_KEYWORDS.get(name)?.(schema, node);
  else if (/^(?:pattern|additional|unevaluated)Properties$/.test(name))
    NESTING_KEYWORDS.get(name.toLowerCase())?.(schema, node, place);
  else if (isProseEntry(name, node) || (name === 'description' && textOf(node)?.includes(' ')))
    place.file.leftovers.push(node);
  else addMember(schema, field, name.replace(/^-/, ''), node, place);
}

function addMember(schema: Schema, field: MemberField, name: string, node: YamlNode, place: Place): void {
  const member = schemaOf(node, place);
  if (name === 'compatible' && !(member.literals || member.tuple || member.each || member.oneOf || member.contains)) {
    const literals = compatiblesInProse(member);
    if (literals.length > 0) member.literals = literals;
  }
  schema[field] ??= new Map();
  schema[field].set(name, member);
  if (member.usage?.presence !== 'required') return;
  schema.required ??= new Map();
  schema.required.set(name, member.line);
}

function readIf(schema: Schema, test: YamlNode, map: YamlMap, place: Place): void {
  const [met, unmet] = ['then', 'else'].map((key) => {
    const node = map.entries.get(key);
    return node && schemaOf(node, { ...place, inBranch: true });
  });
  const endLine = Math.max(test.endLine, met?.endLine ?? 0, unmet?.endLine ?? 0);
  addBranch(schema, { file: place.file, line: test.line, endLine, test: schemaOf(test, place), met, unmet });
}

/** A dependency is an `if` on a property being there. */
function readDependencies(schema: Schema, node: YamlNode, place: Place): void {
  if (node.kind !== 'map') place.file.leftovers.push(node);
  for (const [name, needs] of node.kind === 'map' ? node.entries : []) {
    const excerpt = { file: place.file, line: needs.line, endLine: needs.endLine };
    const met: Schema = needs.kind === 'map' ? schemaOf(needs, place) : { ...excerpt };
    if (needs.kind !== 'map') VALUE_KEYWORDS.get('required')?.(met, needs);
    addBranch(schema, { ...excerpt, test: { ...excerpt, required: new Map([[name, needs.line]]) }, met });
  }
}

/** dt-schema's shorthand: a list of items fixes the count, and so does a lone bound outside a branch. */
function addImplicitCount(schema: Schema, { inBranch }: Place): void {
  const { tuple, each, count } = schema;
  if (tuple)
    schema.count = {
      min: count?.min ?? Math.min(tuple.length, count?.max ?? tuple.length),
      max: count?.max ?? tuple.length,
    };
  else if (count && !each && !inBranch) schema.count = { min: count.min ?? count.max, max: count.max ?? count.min };
}

function single(field: 'additional' | 'unevaluated' | 'further' | 'contains' | 'not' | 'each'): NestingKeyword {
  return (schema, node, place) => {
    schema[field] = schemaOf(node, place);
  };
}

function several(field: 'allOf' | 'oneOf' | 'anyOf' | 'tuple'): NestingKeyword {
  return (schema, node, place) => {
    schema[field] = itemsOf(node).map((item) => schemaOf(asSchemaItem(item), place));
  };
}

/** A bare word in a list of schemas is meant as a `const`. */
function asSchemaItem(item: YamlNode): YamlNode {
  if (item.kind !== 'scalar' || typeof item.value !== 'string' || /\s/.test(item.value)) return item;
  return { kind: 'map', line: item.line, endLine: item.endLine, entries: new Map([['const', item]]) };
}

function addBranch(schema: Schema, branch: Branch): void {
  schema.branches ??= [];
  schema.branches.push(branch);
}

function addOpaque(schema: Schema, { line, endLine }: YamlNode): void {
  schema.opaque = [...(schema.opaque ?? []), { file: schema.file, line, endLine }];
}
