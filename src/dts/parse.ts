import { LIMITS } from '../model/limits.ts';
import { quoted } from '../model/wording.ts';
import { Scanner } from './scanner.ts';
import type { DtsFault, DtsNode, DtsProperty, DtsTree, Position } from './tree.ts';
import { REFERENCE, readValues } from './values.ts';

const LABEL = /[\w,.+-]{1,128}(?:\(\w{1,64}\))?[ \t]{0,8}:(?!:)/y;
const NAME = /[\w#][\w,.+*#?@-]*|\/(?=\s{0,64}\{)/y;
const KEYWORD = /\/(?:dts-v1|plugin|memreserve|delete-node|delete-property)\/\s{0,200}[^;\n]*;?/y;
const OMIT_IF_UNUSED = /\/omit-if-no-ref\/\s*/y;
const OMISSION =
  /[[(<]? ?(?:\.{2,}|…|\.(?: \.){1,8}) ?[\])>]?;?|[[(<][a-z ,-]{1,80}[\])>](?![,;])|[.:](?=[ \t]{0,64}(?:\n|$))/y;
const LINE_END = /[ \t]{0,64}(?:\r?\n|$|\/[*/]|\})/y;
const LIKELY_PROPERTY = /^[a-z]\w*[,-][\w,-]*\w$/;
const MACRO = /^[A-Z_][A-Z\d_]*$/;
const PLACEHOLDER = /<[^<>]{1,64}>|\[[^[\]]{1,64}\]|\.\.\./;
const STRAY_TEXT = /(?:[^\n{};=/]|\/(?![*/])){1,4096}/y;
const REST_OF_STATEMENT = /[^\n{};]*;?/y;

/** What to do about each fault. Words among the code ("other nodes follow") may be there on purpose, and have none. */
export const SYNTAX_HINTS: Partial<Record<DtsFault, string>> = {
  punctuation: 'end each property and each node with ";", and put "," between the parts of a value',
  unclosed: 'close it, so that the source compiles',
  'extra-brace': 'remove it, or add the "{" that it should close',
  value: 'write numbers as <1 2>, strings as "a", "b" and bytes as [01 02]',
  statement: 'a property is name = value; and a node is label: name { … }; check the end of the line before, too',
  'too-deep': 'flatten the tree; what lies deeper is not checked',
};

/** Reads devicetree source as far as it can be read. It never throws: what is wrong is listed in `errors`. */
export function parseDts(code: string): DtsTree {
  const scanner = new Scanner(code);
  const root = emptyNode('', [], { line: 1, column: 1 });
  readBody(scanner, root, 0);
  return {
    root,
    isOverlay: scanner.isOverlay,
    includes: scanner.includes,
    errors: scanner.errors.sort((a, b) => a.line - b.line || a.column - b.column),
  };
}

function emptyNode(name: string, labels: string[], { line, column }: Position): DtsNode {
  return { name, labels, line, column, endLine: line, properties: [], children: [] };
}

function readBody(scanner: Scanner, node: DtsNode, depth: number): void {
  while (scanner.next()) {
    if (!scanner.accept('}')) {
      readStatement(scanner, node, depth);
      continue;
    }
    const end = scanner.offset;
    const isTerminated = scanner.accept(';');
    if (depth === 0) {
      scanner.report('extra-brace', '"}" closes no node', end - 1);
      continue;
    }
    if (!isTerminated) scanner.report('punctuation', `";" is missing after the "}" of ${quoted(node.name)}`, end);
    node.endLine = scanner.position(end).line;
    return;
  }
  node.endLine = scanner.position().line;
  if (depth === 0) return;
  node.incomplete = true;
  scanner.report('unclosed', `the "{" of ${quoted(node.name)} is never closed`, node);
}

function readStatement(scanner: Scanner, node: DtsNode, depth: number): void {
  if (scanner.sees(KEYWORD)) {
    readKeyword(scanner, node);
    return;
  }
  if (scanner.skip(OMISSION) || scanner.takeInclude()) {
    node.incomplete = true;
    return;
  }
  const isOptional = scanner.skip(OMIT_IF_UNUSED);
  const labels = readLabels(scanner);
  const omitIfUnused = scanner.skip(OMIT_IF_UNUSED) || isOptional;
  const start = scanner.offset;
  const name = scanner.take(NAME) ?? scanner.take(REFERENCE) ?? '';
  const end = scanner.offset;
  const endsLine = scanner.sees(LINE_END);
  if (scanner.accept('{')) {
    const child = emptyNode(name, labels, scanner.position(start));
    if (omitIfUnused) child.omitIfUnused = true;
    readChild(scanner, node, child, depth);
  } else if (name && scanner.accept('=')) {
    const property = addProperty(node, name, scanner.position(start));
    property.endLine = scanner.position(readValues(scanner, name, property.values)).line;
  } else if (name && scanner.accept(';')) {
    addProperty(node, name, scanner.position(start));
  } else if (endsLine && labels.length === 0 && LIKELY_PROPERTY.test(name)) {
    addProperty(node, name, scanner.position(start));
    scanner.report('punctuation', `";" is missing after ${quoted(name)}`, end);
  } else {
    scanner.offset = end;
    recover(scanner, node, labels, start, depth);
  }
}

function readKeyword(scanner: Scanner, node: DtsNode): void {
  const position = scanner.position();
  const [, keyword, name = ''] = /^\/([\w-]+)\/([^;]*)/.exec(scanner.take(KEYWORD) ?? '') ?? [];
  if (keyword === 'plugin') scanner.isOverlay = true;
  if (!keyword?.startsWith('delete')) return;
  node.deletions ??= [];
  node.deletions.push({ ...position, of: keyword === 'delete-node' ? 'node' : 'property', name: name.trim() });
}

function readLabels(scanner: Scanner): string[] {
  const labels: string[] = [];
  for (let label = scanner.take(LABEL); label; label = scanner.take(LABEL)) {
    labels.push(label.slice(0, -1).trimEnd());
    scanner.next();
  }
  return labels;
}

function addProperty(node: DtsNode, name: string, { line, column }: Position): DtsProperty {
  const property = { name, line, column, endLine: line, values: [] };
  node.properties.push(property);
  return property;
}

function readChild(scanner: Scanner, parent: DtsNode, child: DtsNode, depth: number): void {
  if (depth < LIMITS.nestingDepth) {
    parent.children.push(child);
    readBody(scanner, child, depth + 1);
    return;
  }
  scanner.report('too-deep', `nodes are nested more than ${LIMITS.nestingDepth} deep`, child);
  parent.incomplete = true;
  for (let open = 1; open > 0 && scanner.next(); scanner.offset += 1) {
    if (scanner.next() === '{') open += 1;
    if (scanner.next() === '}') open -= 1;
  }
  scanner.accept(';');
}

/** Moves past what is not a statement. Text before a `{` still opens a node, which keeps the braces in balance. */
function recover(scanner: Scanner, node: DtsNode, labels: string[], start: number, depth: number): void {
  if (MACRO.test(scanner.since(start)) && scanner.code[scanner.offset] === '(') {
    scanner.skipParentheses();
    scanner.accept(';');
    node.incomplete = true;
    return;
  }
  scanner.skip(STRAY_TEXT);
  const text = scanner.since(start).trim();
  if (scanner.code[scanner.offset] === '{') {
    scanner.offset += 1;
    if (!PLACEHOLDER.test(text)) scanner.report('statement', `${quoted(text)} is not a node name`, start);
    readChild(scanner, node, emptyNode(text, labels, scanner.position(start)), depth);
    return;
  }
  if (!scanner.sees(LINE_END)) scanner.skip(REST_OF_STATEMENT);
  const statement = scanner.since(start).trim();
  if (statement === ';') {
    scanner.report('punctuation', '";" ends no statement', start);
    return;
  }
  node.incomplete = true;
  if (statement === '') return;
  const fault =
    /[;,>"]$/.test(statement) && /[<"=]/.test(statement) && !statement.startsWith('#') ? 'statement' : 'prose';
  scanner.report(fault, `${quoted(statement)} is neither a property nor a node`, start);
}
