import { standardProperty } from '../../../model/standard.ts';
import type { Line } from '../../../prose/lines.ts';
import { SCHEMA_GAP } from '../../../sources/unwrap/piece.ts';
import { isProseKey } from './blocks.ts';
import { isExamplesKey, isIdle, keyOf } from './keys.ts';
import { recoverYaml } from './recover.ts';
import type { Span, YamlMap, YamlNode } from './tree.ts';

/** The indentation of a key just below a top one. */
const MEMBER_INDENT = 2;
const COMPATIBLE_ITEM = /^(?:- )?(?:const: )?["']?([a-z][a-z0-9-]{0,40},[\w.+-]{1,80})["']?(?: {1,40}#.*)?$/i;

/** Reads the hunks of a patch. Lines whose parents are in no hunk go to `strays`, so that they land on no wrong row. */
export function recoverHunks(lines: readonly Line[], strays: Span[]): YamlMap {
  const placed: Line[] = [];
  const compatibles: YamlNode[] = [];
  let [heading, parent, isAdrift] = ['', '', true];
  for (const line of lines) {
    const key = keyOf(line)?.name;
    if (line.text === SCHEMA_GAP) [parent, isAdrift] = ['', true];
    else if (line.indent === 0 && key !== undefined) {
      heading = key;
      // The first line after a gap is only the heading that the hunk is somewhere below.
      isAdrift &&= lines[line.number - 2]?.text === SCHEMA_GAP || line.number === 1;
    } else if (!isIdle(line) && line.indent <= MEMBER_INDENT) isAdrift = false;

    if (!isAdrift || line.indent === 0 || isIdle(line) || isExamplesKey(heading) || isProseKey(heading)) {
      if (line.text !== SCHEMA_GAP) placed.push(line);
      continue;
    }
    const span = { line: line.number, endLine: line.number };
    const value = heading === 'properties' && parent !== 'required' ? compatibleIn(line) : undefined;
    if (value !== undefined) compatibles.push({ kind: 'scalar', ...span, value });
    strays.push(span);
    parent = key ?? parent;
  }
  return withCompatibles(recoverYaml(placed, strays), compatibles);
}

function compatibleIn({ text }: Line): string | undefined {
  const name = COMPATIBLE_ITEM.exec(text)?.[1];
  return name === undefined || standardProperty(name) || !/^(?:-|const)/.test(text) ? undefined : name;
}

/** Strings of that shape, deep below `properties`, are what most patches to a binding add. */
function withCompatibles(root: YamlMap, items: YamlNode[]): YamlMap {
  const [first] = items;
  const properties = root.entries.get('properties');
  const entries = properties?.kind === 'map' ? properties.entries : new Map<string, YamlNode>();
  if (!first) return root;
  const span = { line: first.line, endLine: first.endLine };
  const mapOf = (key: string, value: YamlNode): YamlMap => ({ kind: 'map', ...span, entries: new Map([[key, value]]) });
  const [seen, found] = [entries.get('compatible'), mapOf('enum', { kind: 'list', ...span, items })];
  entries.set(
    'compatible',
    seen ? { ...mapOf('anyOf', { kind: 'list', ...span, items: [seen, found] }), line: seen.line } : found,
  );
  root.entries.set('properties', { kind: 'map', ...span, entries });
  return root;
}
