import type { Example } from '../../model/binding.ts';
import { marginOf, trimBlank } from '../../prose/lines.ts';
import type { SchemaFile } from './source/schema.ts';
import { isExamplesKey } from './yaml/keys.ts';
import { piecesOf } from './yaml/tree.ts';

/** The examples, under whichever key they stand. */
export function examplesOf(file: SchemaFile): Example[] {
  const nodes = [...file.yaml.entries].filter(([key]) => isExamplesKey(key)).flatMap(([, node]) => piecesOf(node));
  return nodes.flatMap((node) => {
    if (node.kind === 'scalar' && !node.lines)
      return node.value ? [{ code: String(node.value), line: node.endLine }] : [];
    const written = node.kind === 'scalar' ? (node.lines ?? []) : file.source.lines(node.line, node.endLine);
    const lines = trimBlank(written.filter(({ text }, index) => index > 0 || !isExamplesKey(text.replace(/:$/, ''))));
    const margin = marginOf(lines);
    const code = lines.map(({ indent, text }) => text && ' '.repeat(indent - margin) + text).join('\n');
    return lines[0] ? [{ code, line: lines[0].number }] : [];
  });
}
