import type { Property } from '../model/binding.ts';
import { PRESENCE_RANK } from '../model/cases.ts';

/** A node's rows as its table shows them. */
export interface RowGroups {
  shown: Property[];
  /** Inherited rows that nothing makes a board file need, by the schema that they come from. */
  folded: Map<string, Property[]>;
}

/** The binding's own properties first, required ones on top; the other inherited ones folded. */
export function groupRows(properties: readonly Property[]): RowGroups {
  const shown = properties.filter((property) => !isFolded(property));
  return {
    shown: shown.sort((a, b) => PRESENCE_RANK[a.presence] - PRESENCE_RANK[b.presence]),
    folded: Map.groupBy(properties.filter(isFolded), (property) => property.inheritedFrom ?? ''),
  };
}

function isFolded({ inheritedFrom, line, presence, cases = [] }: Property): boolean {
  const everRequired = presence === 'required' || cases.some((each) => each.presence === 'required');
  return inheritedFrom !== undefined && line === undefined && !everRequired;
}
