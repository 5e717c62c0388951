import type { Line } from '../../../prose/lines.ts';
import {
  isDocumentKey,
  isDocumentMark,
  isExamplesKey,
  isIdle,
  isListItem,
  isValueKey,
  type Key,
  keyOf,
  loneKeyOf,
} from './keys.ts';

/** Whether a key's value is prose, in which colons and dashes mean nothing. */
export function isProseKey(name: string): boolean {
  return /^(?:description|definition|title)$/i.test(name);
}

/** The index past the last line that belongs to the key on `lines[start]`, where indentation cannot be trusted. */
export function entryEnd(lines: readonly Line[], start: number, key: Key): number {
  const indent = lines[start]?.indent ?? 0;
  let belongs = structureTest(key, indent);
  if (indent === 0 && isExamplesKey(key.name)) belongs = isExampleLine;
  else if (isProseKey(key.name) && !startsWithValueKey(lines, start, key)) belongs = proseTest(key, indent);
  return runEnd(lines, start, belongs);
}

/** The index past the last line of the list item on `lines[start]`. */
export function itemEnd(lines: readonly Line[], start: number): number {
  const indent = lines[start]?.indent ?? 0;
  const opensBlock = /^-$|:$|[|>][+-]?$/.test(lines[start]?.text ?? '');
  let takesItems = opensBlock;
  return runEnd(lines, start, (line) => {
    if (isIdle(line)) return true;
    if (line.indent <= indent || (isListItem(line) && !takesItems)) return false;
    takesItems = true;
    return true;
  });
}

/** Whether a key such as `description` names a property here, and is no keyword. */
export function startsWithValueKey(lines: readonly Line[], start: number, key: Key): boolean {
  const next = lines[start + 1];
  if (key.rest.text !== '' || !next || next.indent <= (lines[start]?.indent ?? 0)) return false;
  return isValueKey(keyOf(next)?.name ?? '');
}

type LineTest = (line: Line, previous: Line | undefined) => boolean;

function runEnd(lines: readonly Line[], start: number, belongs: LineTest): number {
  let end = start + 1;
  for (let index = end, line = lines[index]; line; line = lines[++index]) {
    if (line.text === '') continue;
    if (isDocumentMark(line) || !belongs(line, lines[index - 1])) break;
    end = index + 1;
  }
  return end;
}

function isExampleLine(line: Line): boolean {
  return line.indent > 0 || !isDocumentKey(keyOf(line)?.name ?? '');
}

/** Prose goes on while it is indented, and also where its author forgot to indent it. */
function proseTest(key: Key, indent: number): LineTest {
  let awaitsText = /^[|>]?[+-]?$/.test(key.rest.text);
  return (line, previous) => {
    if (line.indent > indent) {
      awaitsText = false;
      return true;
    }
    if (line.indent < indent || isIdle(line) || keyOf(line)) return false;
    return awaitsText || (previous?.text !== '' && !isListItem(line));
  };
}

function structureTest(key: Key, indent: number): LineTest {
  const isOpen = key.rest.text === '' || key.rest.text.startsWith('#');
  const isName = !isDocumentKey(key.name) && !isValueKey(key.name);
  let childIndent: number | undefined;
  return (line, previous) => {
    if (isIdle(line)) return true;
    const name = keyOf(line)?.name;
    if (line.indent > indent) {
      childIndent ??= line.indent;
      // A name one column off its siblings is still their sibling.
      const isSibling = isName && line.indent === indent + 1 && line.indent < childIndent;
      return !(isSibling && name !== undefined && !isValueKey(name));
    }
    if (line.indent < indent || !isOpen || (childIndent ?? indent) > indent) return false;
    const continuesText = childIndent === indent && name === undefined && previous?.text !== '' && !loneKeyOf(line);
    childIndent = indent;
    return continuesText || isListItem(line) || (isName && name !== undefined && isUnindentedChild(name, key, indent));
  };
}

function isUnindentedChild(name: string, key: Key, indent: number): boolean {
  if (indent === 0) return false;
  return isValueKey(name) || (/[@^$[]/.test(key.name) && isDocumentKey(name));
}
