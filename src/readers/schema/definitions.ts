import type { BindingNode } from '../../model/binding.ts';
import { nodeOf } from './node.ts';
import type { Reading } from './reading.ts';
import { rootOf, type Schema } from './source/schema.ts';

const CLIENT = /(?:^|-)(?:client|consumer)s?$/;

/** Nodes for the `$defs` that a file does not use itself, which are there for other schemas. */
export function definitionNodes(reading: Reading): BindingNode[] {
  const { file, followed } = reading;
  const root = rootOf(file);
  const nodeFor = (schema: Schema, heading: Partial<BindingNode>): BindingNode =>
    Object.assign(nodeOf([{ schema, guards: [], via: [root] }], reading, 1), { ...heading, line: schema.line });

  const unused = [...(root.definitions ?? [])].filter(([, schema]) => !followed.has(schema));
  const clients = unused.filter(([name, { properties }]) => CLIENT.test(name) && properties);
  const others = new Map(unused);
  for (const [name] of clients) others.delete(name);
  const nodes = clients.map(([, schema]) => nodeFor(schema, { role: 'client' }));
  const [first] = others.values();
  if (!first) return nodes;
  const holder = { file, line: first.line, endLine: first.endLine, properties: others };
  return [...nodes, nodeFor(holder, { title: 'Definitions for other schemas' })];
}
