import { compareBindings } from './compare.ts';
import { describeChange } from './describe.ts';

/** A node whose properties are given by name; each is optional unless it says otherwise. */
export function node(properties = {}, rest = {}) {
  const rows = Object.entries(properties).map(([name, facts]) => ({ name, presence: 'optional', ...facts }));
  return { role: 'main', properties: rows, children: [], ...rest };
}

export function schema(id, compatibles, properties = {}, rest = {}) {
  return {
    id,
    file: `${id}.yaml`,
    format: 'yaml',
    exact: true,
    compatibles: compatibles.map((entry) => (typeof entry === 'string' ? { name: entry } : entry)),
    nodes: [node(properties)],
    examples: [],
    diagnostics: [],
    ...rest,
  };
}

export function text(id, compatibles, properties = {}, rest = {}) {
  return schema(id, compatibles, properties, { format: 'text', exact: false, file: `${id}.txt`, ...rest });
}

/** The changes as sentences, a breaking one behind a `!`. */
export function told(before, after) {
  return compareBindings([before].flat(), [after].flat()).map(
    (change) => `${change.breaking ? '! ' : ''}${describeChange(change)}`,
  );
}
