import type { Binding, BindingNode, Example } from '../../model/binding.ts';
import { attachedMemory, remembered } from '../../model/collections.ts';
import { nodeFor } from '../../model/described-node.ts';
import { entryFor } from '../../model/narrow.ts';
import { decoded, numberIn } from '../decode.ts';
import { parseExamples } from '../parse-example.ts';
import { compatiblesOf, type DtsNode, descendants } from '../tree.ts';

/** How an example writes a device. */
export interface Precedent {
  compatible: string;
  name: string;
  /** Whether its bus has sizes, where the example shows that. */
  hasSizes?: boolean;
}

const MOST_TRIED = 20;
const precedents = attachedMemory<readonly Example[], Map<string, Precedent>>();

/** How a binding's examples write a device, or else one of its siblings. */
export function precedentFor(binding: Binding, node: BindingNode, compatible = ''): Precedent | undefined {
  const all = remembered(precedents, binding.examples, () => precedentsIn(binding.examples));
  const isSibling = (other: Precedent): boolean => {
    const entry = entryFor(binding, other.compatible);
    return entry !== undefined && nodeFor(binding, entry) === node;
  };
  return all.get(compatible) ?? all.values().take(MOST_TRIED).find(isSibling);
}

function precedentsIn(examples: readonly Example[]): Map<string, Precedent> {
  const found = new Map<string, Precedent>();
  for (const parent of parseExamples(examples).flatMap(({ root }) => descendants(root))) {
    for (const node of parent.children.filter(({ name }) => !name.startsWith('&'))) {
      for (const compatible of compatiblesOf(node))
        remembered(found, compatible, () => ({ compatible, name: node.name, hasSizes: hasSizes(node, parent) }));
    }
  }
  return found;
}

function hasSizes(node: DtsNode, parent: DtsNode): boolean | undefined {
  const sizeCells = numberIn(parent.properties.find(({ name }) => name === '#size-cells'));
  if (sizeCells !== undefined) return sizeCells > 0;
  const reg = node.properties.find(({ name }) => name === 'reg');
  const value = reg && decoded(reg);
  return value?.kind === 'cells' ? value.groups.some(({ length }) => length > 1) : undefined;
}
