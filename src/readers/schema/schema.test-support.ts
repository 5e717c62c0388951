import type { Binding, BindingNode, Property } from '../../model/binding.ts';
import type { SourceDocument } from '../../model/document.ts';
import { narrow } from '../../model/narrow.ts';
import { allNodes } from '../../model/walk.ts';
import { withCore } from '../../sources/core.ts';
import { createSchemaReader } from './read-schema.ts';

/** A document from indented YAML. Its first line is the one after the opening backtick. */
export function documentOf(id: string, yaml: string, more: Partial<SourceDocument> = {}): SourceDocument {
  const margin = /^\n( *)/.exec(yaml)?.[1] ?? '';
  const text = yaml.replaceAll(`\n${margin}`, '\n').replace(/^\n/, '').trimEnd();
  return { id, file: `${id}.yaml`, format: 'yaml', text, root: 0, diagnostics: [], ...more };
}

/** Reads YAML as `dev/acme,dev`, among further schemas by id. */
export function read(yaml: string, others: Record<string, string> = {}, more: Partial<SourceDocument> = {}): Binding {
  const document = documentOf('dev/acme,dev', yaml, more);
  const rest = Object.entries(others).map(([id, text]) => documentOf(id, text));
  return createSchemaReader(withCore([document, ...rest]))(document);
}

/** The main node's row of that name, narrowed to a compatible if one is given. */
export function row(binding: Binding, name: string, compatible?: string): Property {
  const { nodes } = compatible === undefined ? binding : narrow(binding, compatible);
  return nodes[0]?.properties.find((property) => property.name === name) as Property;
}

/** The row of a property whose schema is one line of YAML. */
export function rowOf(name: string, schema: string): Property {
  return row(read(`properties: { ${JSON.stringify(name)}: ${schema} }`), name);
}

/** The child node of that name, at any depth. */
export function child(binding: Binding, name: string): BindingNode {
  return allNodes(binding.nodes).find((node) => node.role === 'child' && node.name === name) as BindingNode;
}

/** The names of a node's rows. */
export function names(node: BindingNode | undefined): string[] {
  return node?.properties.map(({ name }) => name) ?? [];
}
