import type { Binding, BindingNode, Example } from '../model/binding.ts';
import { remembered } from '../model/collections.ts';
import { nodeFor } from '../model/described-node.ts';
import { entryFor } from '../model/narrow.ts';
import { parseExamples } from './parse-example.ts';
import { compatiblesOf, descendants } from './tree.ts';

const NODE_NAME = /^([a-z][a-z\d,._+-]*)(?:@(.*))?$/;

/** By a binding's examples: the name, less its address, that they give to the node of each compatible. */
const exampleNames = new WeakMap<readonly Example[], Map<string, string>>();

/** What to call a device's node: as the binding says, or else as its examples call this device or a sibling. */
export function deviceName(binding: Binding, node: BindingNode, compatible = ''): string | undefined {
  if (node.name === '/' || NODE_NAME.test(node.name ?? '')) return node.name;
  const names = remembered(exampleNames, binding.examples, () => namesIn(binding.examples));
  const isSibling = (other: string): boolean => {
    const entry = entryFor(binding, other);
    return entry !== undefined && nodeFor(binding, entry) === node;
  };
  return names.get(compatible) ?? names.get(names.keys().take(20).find(isSibling) ?? '');
}

/** A node's name with its unit address, and placeholders for what is not known. */
export function header(name: string | undefined, node: BindingNode): string {
  if (name === '/') return name;
  const [, base = 'NODE_NAME', address] = NODE_NAME.exec(name ?? '') ?? [];
  if (address !== undefined && /^[\da-f]+$/.test(address)) return `${base}@${address}`;
  const needsReg = node.properties.some((row) => row.name === 'reg' && row.presence === 'required');
  return needsReg || address !== undefined ? `${base}@UNIT_ADDRESS` : base;
}

function namesIn(examples: readonly Example[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const node of parseExamples(examples).flatMap(({ root }) => descendants(root))) {
    const name = node.name === '/' ? '/' : NODE_NAME.exec(node.name)?.[1];
    for (const compatible of compatiblesOf(node)) if (name && !names.has(compatible)) names.set(compatible, name);
  }
  return names;
}
