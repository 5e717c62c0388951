import {
  EVENT_ID,
  type Event,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from 'js-yaml';
import { LIMITS } from '../../../model/limits.ts';
import { toLines, trimBlank } from '../../../prose/lines.ts';
import { checkDepth, LimitError, nestingError } from '../limit.ts';
import { SourceText } from './source-text.ts';
import { hangingLines, plainValue, type YamlList, type YamlMap, type YamlNode, type YamlScalar } from './tree.ts';

/** Why a text is not YAML, and where the parser gave up. */
export interface YamlFault {
  reason: string;
  line: number;
}

type Parsed = { root: YamlNode | undefined } | { fault: YamlFault };

/** Parses as strictly as the kernel's tools do. */
export function parseYaml(source: SourceText): Parsed {
  const parsed = parseStrictly(source);
  if ('root' in parsed) return parsed;
  // Those tools allow a lone dash in a flow list, and its closing bracket in the column of its key.
  const tolerated = source.text.replace(/(?<=[ [])-(?=[,\]])/g, "'-'").replace(/^ {0,99}\]$/gm, '  $&');
  return tolerated === source.text ? parsed : parseStrictly(new SourceText(tolerated));
}

function parseStrictly(source: SourceText): Parsed {
  try {
    return { root: new Composer(source).compose() };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = Math.min((error.mark?.line ?? 0) + 1, source.lineCount);
    if (error.reason.includes('maxDepth')) throw nestingError(line);
    return { fault: { reason: error.reason, line } };
  }
}

function faultAt(line: number, reason: string): YAMLException {
  return new YAMLException(reason, { buffer: '', position: 0, column: 0, line: line - 1 });
}

interface Anchored {
  node: YamlNode;
  size: number;
  height: number;
}

/** Builds nodes with line numbers from the parser's events, which only have offsets. */
class Composer {
  readonly #source: SourceText;
  readonly #events: Event[];
  readonly #anchors = new Map<string, Anchored>();
  #next = 0;
  #nodes = 0;
  #expanded = 0;
  #deepest = 0;
  #line = 1;

  constructor(source: SourceText) {
    this.#source = source;
    this.#events = parseEvents(source.text, { maxDepth: LIMITS.nestingDepth });
  }

  compose(): YamlNode | undefined {
    let root: YamlNode | undefined;
    while (this.#events[this.#next++]) {
      while (!this.#closes()) {
        const node = this.#node(0);
        if (node.kind === 'scalar' && node.value === null) continue;
        if (root) throw faultAt(node.line, 'a second document starts in the file');
        root = node;
      }
    }
    return root;
  }

  #closes(): boolean {
    const event = this.#events[this.#next];
    if (event && event.type !== EVENT_ID.POP) return false;
    this.#next++;
    return true;
  }

  #node(depth: number): YamlNode {
    const event = this.#events[this.#next++];
    if (!event || !('anchorStart' in event)) throw faultAt(this.#line, 'a value is missing');
    const anchor = event.anchorStart === -1 ? undefined : this.#source.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor ?? '', this.#lineAt(event.anchorStart), depth);
    const nodesBefore = this.#nodes++;
    const deepestBefore = this.#deepest;
    this.#deepest = depth;
    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) node = this.#scalar(event);
    else if (event.type === EVENT_ID.SEQUENCE) node = this.#list(this.#lineAt(event.start), depth);
    else node = this.#map(this.#lineAt(event.start), depth);
    if (anchor) this.#anchors.set(anchor, { node, size: this.#nodes - nodesBefore, height: this.#deepest - depth });
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return node;
  }

  #alias(name: string, line: number, depth: number): YamlNode {
    const anchored = this.#anchors.get(name);
    if (!anchored) throw faultAt(line, 'an alias has no anchor before it');
    this.#nodes += anchored.size;
    this.#expanded += anchored.size;
    this.#deepest = Math.max(this.#deepest, depth + anchored.height);
    checkDepth(this.#deepest, line);
    if (this.#expanded > LIMITS.aliasExpansion)
      throw new LimitError(`the YAML aliases expand past the limit of ${LIMITS.aliasExpansion} nodes`, line);
    return { ...anchored.node, line, endLine: line };
  }

  #list(line: number, depth: number): YamlList {
    const items: YamlNode[] = [];
    while (!this.#closes()) items.push(this.#node(depth + 1));
    return { kind: 'list', line, endLine: items.at(-1)?.endLine ?? line, items };
  }

  #map(line: number, depth: number): YamlMap {
    const map: YamlMap = { kind: 'map', line, endLine: line, entries: new Map() };
    while (!this.#closes()) {
      const key = this.#node(depth + 1);
      if (key.kind !== 'scalar') throw faultAt(key.line, 'a key is not plain text');
      const name = String(key.value);
      if (map.entries.has(name)) throw faultAt(key.line, 'a key stands twice in one mapping');
      const value = this.#node(depth + 1);
      value.line = key.line;
      map.endLine = value.endLine;
      map.entries.set(name, value);
    }
    return withMergedKeys(map);
  }

  #scalar(event: ScalarEvent): YamlScalar {
    const line = this.#lineAt(event.valueStart);
    const endLine = this.#lineAt(event.valueEnd - 1);
    const text = getScalarValue(this.#source.text, event);
    const isPlain = event.style === SCALAR_STYLE.PLAIN;
    const scalar: YamlScalar = {
      kind: 'scalar',
      line,
      endLine,
      value: isPlain ? plainValue(text) : text,
      lines: undefined,
    };
    if (event.style === SCALAR_STYLE.LITERAL_BLOCK || event.style === SCALAR_STYLE.FOLDED_BLOCK) {
      scalar.lines = text.trim() ? trimBlank(this.#source.lines(line, endLine)) : [];
      scalar.endLine = scalar.lines.at(-1)?.number ?? line;
    } else if (isPlain && endLine > line) {
      const [first, ...rest] = toLines(this.#source.text.slice(event.valueStart, event.valueEnd));
      if (first) scalar.lines = hangingLines(first, rest);
      for (const written of scalar.lines ?? []) written.number += line - 1;
    }
    return scalar;
  }

  /** Events come in the order of the text, so this only ever moves forward. An empty value has no offset. */
  #lineAt(offset: number): number {
    this.#line = this.#source.lineAt(offset, this.#line);
    return this.#line;
  }
}

function withMergedKeys(map: YamlMap): YamlMap {
  const merged = map.entries.get('<<');
  if (merged?.kind !== 'map') return map;
  map.entries.delete('<<');
  return { ...map, entries: new Map([...merged.entries, ...map.entries]) };
}
