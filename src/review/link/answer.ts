import type { Governor } from '../../checks/node/governor.ts';
import type { Property } from '../../model/binding.ts';
import { titleOf } from '../../model/names.ts';
import type { Citation } from '../citation.ts';

/** Why there is no link, and what to try. */
export interface Miss {
  problem: string;
  hint: string;
}

export type Answer = Citation | Miss;

/** The citation of one row. Bindery's own line on a standard property is not quoted as the binding's. */
export function citeRow(row: Property, url: string, context: string): Citation {
  const { name, presence, type, typeFrom, condition, description, descriptionFrom } = row;
  const words = [condition?.replace(/(?<![.!?:])$/, '.'), descriptionFrom ? undefined : description]
    .filter(Boolean)
    .join(' ');
  return { url, name, context, presence, type: typeFrom === 'inferred' ? undefined : type, description: words };
}

/** The citation of a device, or of a child node. */
export function citeGovernor(governor: Governor, url: string): Citation {
  const { binding, compatible, node, parent } = governor;
  const { name = node.title ?? 'child node', presence, description } = node;
  if (parent && parent.node !== node) return { url, name, context: contextOf(governor), presence, description };
  const words = compatible?.entry.description ?? titleOf(binding);
  return compatible
    ? { url, name: compatible.name, context: binding.id, description: words }
    : { url, name: binding.id, description: words };
}

/** What a citation says that a row is in. */
export function contextOf({ compatible, binding }: Governor): string {
  return compatible?.name ?? binding.id;
}
