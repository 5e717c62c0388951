import { type Line, restOf, trimBlank } from '../../../prose/lines.ts';
import { checkDepth } from '../limit.ts';
import { entryEnd, isProseKey, itemEnd, startsWithValueKey } from './blocks.ts';
import { isExamplesKey, isIdle, isListItem, isValueKey, keyOf, loneKeyOf } from './keys.ts';
import { parseYaml } from './parse.ts';
import { SourceText } from './source-text.ts';
import { hangingLines, plainValue, type Span, type YamlList, type YamlMap, type YamlNode } from './tree.ts';

const BLOCK_MARK = /^[|>][+-]?\d?$/;

const EXAMPLE_MARK = /^(?:- {0,8})?[|>][+-]?(?: {1,40}#.*)?$|^-$/;

/** Reads invalid or partial YAML by its layout. Lines that fit nowhere are added to `strays`. */
export function recoverYaml(lines: readonly Line[], strays: Span[]): YamlMap {
  return mapOf(lines, { strays, depth: 0 });
}

interface Context {
  strays: Span[];
  depth: number;
}

function mapOf(lines: readonly Line[], context: Context): YamlMap {
  const map: YamlMap = { kind: 'map', ...spanOf(lines), entries: new Map() };
  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    const key = keyOf(line) ?? loneKeyOf(line);
    const end = key ? entryEnd(lines, index, key) : index + 1;
    if (key) {
      const body = lines.slice(index + 1, end);
      let value: YamlNode;
      if (line.indent === 0 && isExamplesKey(key.name)) value = examplesOf([key.rest, ...body]);
      else if (isProseKey(key.name) && !startsWithValueKey(lines, index, key)) value = proseNode(key.rest, body);
      else value = nodeOf(key.rest, body, context);
      addEntry(map, key.name, { ...value, ...spanOf([line, ...body]) }, context);
    } else if (!isIdle(line)) context.strays.push(spanOf([line]));
    index = end;
  }
  return map;
}

/** A key that stands twice adds to the first where it can. */
function addEntry(map: YamlMap, name: string, value: YamlNode, context: Context): void {
  const earlier = map.entries.get(name);
  if (!earlier) map.entries.set(name, value);
  else if (earlier.kind === 'list' && value.kind === 'list') for (const item of value.items) earlier.items.push(item);
  else if (earlier.kind === 'map' && value.kind === 'map')
    for (const [key, entry] of value.entries) addEntry(earlier, key, entry, context);
  else context.strays.push(value);
}

function listOf(lines: readonly Line[], context: Context): YamlList {
  const list: YamlList = { kind: 'list', ...spanOf(lines), items: [] };
  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    const end = isListItem(line) ? itemEnd(lines, index) : index + 1;
    if (isListItem(line)) {
      const [first, body] = [restOf(line, 1), lines.slice(index + 1, end)];
      const isNested = keyOf(first) || isListItem(first);
      const item = isNested ? nodeOf({ ...first, text: '' }, [first, ...body], context) : nodeOf(first, body, context);
      list.items.push(item);
    } else if (!isIdle(line)) context.strays.push(spanOf([line]));
    index = end;
  }
  return list;
}

/** The value made of what follows a key or dash on its line, and of the lines below. */
function nodeOf(written: Line, body: readonly Line[], { strays, depth }: Context): YamlNode {
  checkDepth(depth + 1, written.number);
  const context = { strays, depth: depth + 1 };
  const inline = withoutComment(written);
  const content = body.filter((line) => !isIdle(line));
  const [first] = content;
  if (BLOCK_MARK.test(inline.text)) return proseNode(inline, body);
  if (inline.text === '' && first && !/^[[{]/.test(first.text)) {
    // A stray sentence may stand before the first entry.
    const entry = content.find((line) => isListItem(line) || keyOf(line));
    if (entry) return isListItem(entry) ? listOf(body, context) : mapOf(body, context);
  }
  if (first && isValueKey(keyOf(first)?.name ?? '')) {
    const map = mapOf(body, context);
    if (inline.text !== 'true') addEntry(map, 'description', proseNode(inline, []), context);
    return map;
  }
  return scalarOf(trimBlank([inline, ...content]), written);
}

function scalarOf(lines: Line[], place: Line): YamlNode {
  const [first = place, ...rest] = lines.filter(({ text }) => text !== '');
  if (/^["'[{]/.test(first.text)) {
    const parsed = parseYaml(new SourceText(lines.map(({ text }) => text).join('\n')));
    if ('root' in parsed && parsed.root) return renumbered(parsed.root, lines);
  }
  if (rest.length > 0) return proseNode(first, rest);
  return { kind: 'scalar', ...spanOf([first]), value: plainValue(withoutComment(first).text) };
}

/** A node that was parsed from some lines alone, with their numbers in the file. */
function renumbered(node: YamlNode, lines: readonly Line[]): YamlNode {
  const span = { line: lines[node.line - 1]?.number ?? 1, endLine: lines[node.endLine - 1]?.number ?? 1 };
  if (node.kind === 'scalar') return { kind: 'scalar', ...span, value: node.value };
  if (node.kind === 'list') return { ...node, ...span, items: node.items.map((item) => renumbered(item, lines)) };
  return {
    ...node,
    ...span,
    entries: new Map([...node.entries].map(([key, value]) => [key, renumbered(value, lines)])),
  };
}

function proseNode(first: Line, rest: readonly Line[]): YamlNode {
  const startsBelow = first.text === '' || BLOCK_MARK.test(first.text);
  const lines = trimBlank(startsBelow ? rest : hangingLines(first, rest));
  const text = lines.map((line) => line.text).join(' ');
  const span = spanOf([first, ...rest]);
  if (/^"[^"]*"$|^'[^']*'$/.test(text)) return { kind: 'scalar', ...span, value: text.slice(1, -1) };
  return { kind: 'scalar', ...span, value: text, lines };
}

function examplesOf(lines: readonly Line[]): YamlList {
  const blocks: Line[][] = [[]];
  for (const line of lines) {
    if (EXAMPLE_MARK.test(line.text)) blocks.push([]);
    else blocks.at(-1)?.push(line);
  }
  const items = blocks.map(withoutLeadIn).filter((block) => block.length > 0);
  return {
    kind: 'list',
    ...spanOf(lines),
    items: items.map((block) => ({ kind: 'scalar', ...spanOf(block), value: '', lines: block })),
  };
}

/** The YAML comment that introduces the next example is no part of this one. */
function withoutLeadIn(block: readonly Line[]): Line[] {
  return trimBlank(block.slice(0, block.findLastIndex(({ text }) => !/^(?:#\s|#?$)/.test(text)) + 1));
}

function withoutComment(line: Line): Line {
  if (/^#(?:\s|$)/.test(line.text)) return { ...line, text: '' };
  const comment = line.text.indexOf(' # ');
  return comment === -1 ? line : { ...line, text: line.text.slice(0, comment).trimEnd() };
}

function spanOf(lines: readonly Line[]): Span {
  const line = lines[0]?.number ?? 1;
  return { line, endLine: lines.findLast((last) => !isIdle(last))?.number ?? line };
}
