import type { Line } from '../../../prose/lines.ts';
import { isDocumentKey, isExamplesKey, isIdle, isValueKey, keyOf } from './keys.ts';
import { recoverYaml } from './recover.ts';
import type { Span, YamlMap } from './tree.ts';

/** After one of these there is no telling which node or rule a line belongs to. */
const NESTING = /^(?:(?:patternProperties|properties|allOf|if|dependencies|\$defs):|type: object)/;
/** After one of these there is no telling whether a keyword is about the property or about an entry. */
const LISTING = /^(?:items|oneOf|anyOf|contains):/;
const COMPATIBLE = /^(?:- |(?:- )?const: )["']?([\w,.+-]{1,120})["']?(?: {1,40}#.*)?$/;

type State = 'head' | 'property' | 'entries' | 'compatible' | 'tail' | 'lost';

/** Whether a schema has lost all its indentation, as on some web pages. */
export function isFlat(text: string): boolean {
  return /^compatible:|^reg:/m.test(text) && /^properties:$/m.test(text) && !/^[ \t]{1,99}\S/m.test(text);
}

/** Reads a schema without indentation as far as its order leaves no doubt. The rest goes to `strays`. */
export function recoverFlat(lines: readonly Line[], strays: Span[]): YamlMap {
  const examples = lines.findIndex((line) => isExamplesKey(keyOf(line)?.name ?? '') && line.text.startsWith('e'));
  const end = examples === -1 ? lines.length : examples;
  const placed: Line[] = [];
  let state: State = 'head';
  for (const line of lines.slice(0, end)) {
    if (isIdle(line)) continue;
    const next = stateAt(line, state);
    const indented = indent(line, next, next !== state);
    placed.push(...indented);
    if (indented.length === 0) strays.push({ line: line.number, endLine: line.number });
    state = next;
  }
  return recoverYaml([...placed, ...lines.slice(end)], strays);
}

function stateAt(line: Line, state: State): State {
  if (state === 'head') return line.text === 'properties:' ? 'property' : 'head';
  if (state === 'lost' || NESTING.test(line.text)) return 'lost';
  const name = keyOf(line)?.name;
  if (state === 'tail' || name === 'required' || name?.endsWith('Properties')) return 'tail';
  if (isPropertyLine(line)) return name === 'compatible' ? 'compatible' : 'property';
  return state === 'property' && LISTING.test(line.text) ? 'entries' : state;
}

function isPropertyLine(line: Line): boolean {
  const key = keyOf(line);
  if (!key || isValueKey(key.name) || isDocumentKey(key.name) || LISTING.test(line.text)) return false;
  return /^[#$a-z][^\sA-Z]*$/.test(key.name) && /^(?:true|false|)$/.test(key.rest.text);
}

function indent(line: Line, state: State, isFirst: boolean): Line[] {
  const at = (columns: number, text = line.text): Line => ({ ...line, indent: columns, text });
  if (state === 'head') return [at(isDocumentKey(keyOf(line)?.name ?? '') ? 0 : 2)];
  if (state === 'tail' || (line.text === 'properties:' && state === 'property')) return [line];
  if (state === 'compatible') {
    const name = COMPATIBLE.exec(line.text)?.[1];
    if (isFirst) return [at(2), at(4, 'enum:')];
    return name === undefined ? [] : [at(6, `- ${name}`)];
  }
  if (state !== 'property') return [];
  if (isPropertyLine(line)) return [at(2)];
  return [at(isValueKey(keyOf(line)?.name ?? '') || /^(?:pattern|multipleOf):/.test(line.text) ? 4 : 6)];
}
