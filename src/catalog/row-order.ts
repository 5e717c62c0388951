import type { Property } from '../model/binding.ts';
import { PRESENCE_RANK } from '../model/cases.ts';
import { append } from '../model/collections.ts';

/** A node's rows as its table shows them. */
export interface RowGroups {
  shown: Property[];
  /** Inherited rows that nothing makes a board file need, by the schema that they come from. */
  folded: Map<string, Property[]>;
}

/** The binding's own properties first, required ones on top; the other inherited ones folded. */
export function groupRows(properties: readonly Property[]): RowGroups {
  const byRank: Property[][] = [[], [], [], []];
  const folded: RowGroups['folded'] = new Map();
  for (const property of properties) {
    if (isFolded(property)) append(folded, property.inheritedFrom ?? '', property);
    else byRank[PRESENCE_RANK[property.presence]]?.push(property);
  }
  return { shown: ([] as Property[]).concat(...byRank), folded };
}

function isFolded({ inheritedFrom, line, presence, cases = [] }: Property): boolean {
  const everRequired = presence === 'required' || cases.some((each) => each.presence === 'required');
  return inheritedFrom !== undefined && line === undefined && !everRequired;
}
