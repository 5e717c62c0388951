import type { Binding } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import type { SourceDocument } from '../../model/document.ts';
import { allNodes } from '../../model/walk.ts';
import { readText } from '../text/read-text.ts';
import { rootOf, type SchemaFile, sourceOf } from './source/schema.ts';
import { isDocumentMark } from './yaml/keys.ts';
import type { YamlNode } from './yaml/tree.ts';

/** Whether a schema only sets naming rules: it selects compatibles by a pattern, and says nothing else of a node. */
export function isCatchAll(file: SchemaFile): boolean {
  const { properties, patternProperties, additional } = rootOf(file);
  const hasOnlyCompatible = properties?.size === 1 && properties.has('compatible') && !patternProperties;
  return hasOnlyCompatible && !additional?.never && hasPattern(file.yaml.entries.get('select'));
}

function hasPattern(node: YamlNode | undefined): boolean {
  if (node?.kind === 'map') return node.entries.has('pattern') || [...node.entries.values()].some(hasPattern);
  return node?.kind === 'list' && node.items.some(hasPattern);
}

/** A catch-all's patterns are what its `compatible` may be, and stand for no device. */
export function asCatchAll(binding: Binding, file: SchemaFile): Binding {
  const values = binding.compatibles.map(({ name, match, description }) =>
    withoutEmpty({ value: name, meaning: description, pattern: match && (true as const) }),
  );
  const row = binding.nodes[0]?.properties[0];
  if (row)
    Object.assign(row, {
      values,
      sources: { ...row.sources, values: [sourceOf(rootOf(file).properties?.get('compatible') ?? rootOf(file))] },
    });
  return { ...binding, catchAll: true, compatibles: binding.compatibles.filter(({ match }) => !match) };
}

/** Part of a schema does not show what the rest requires or allows. */
export function asIncomplete(binding: Binding): Binding {
  for (const node of allNodes(binding.nodes)) {
    node.open = true;
    for (const member of [node, ...node.properties]) if (member.presence === 'optional') member.presence = 'unstated';
  }
  return binding;
}

/** Some vendors put a schema's first lines on top of a text binding. Undefined where the file is no such thing. */
export function asTextBinding(binding: Binding, document: SourceDocument, file: SchemaFile): Binding | undefined {
  const hasSchema = ['properties', 'patternProperties', 'required', 'allOf'].some((key) => file.yaml.entries.has(key));
  if (!file.fault || hasSchema) return undefined;
  const isHeader = (text: string): boolean => /^(?:\$id|\$schema|title):|^# ?SPDX/.test(text);
  const text = file.source
    .lines()
    .map((line) => (isHeader(line.text) || isDocumentMark(line) ? '' : line.raw))
    .join('\n');
  // The title comes first, so that the text's opening line is not taken for one.
  const read = readText({ ...document, text: (binding.title ?? '') + text });
  if (!allNodes(read.nodes).some(({ properties }) => properties.length > 0)) return undefined;
  const { title, license, format, diagnostics } = binding;
  for (const node of read.nodes) if (node.title === title) delete node.title;
  return { ...read, ...withoutEmpty({ title, license, format }), exact: false, diagnostics };
}
