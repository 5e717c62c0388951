import type { Property } from '../../model/binding.ts';
import { squeeze, valuesInWords } from '../../model/wording.ts';

const MOST_ENTRIES = 128;
const NAMED_LISTS = new Map([
  ['mboxes', 'mbox-names'],
  ['interrupts-extended', 'interrupt-names'],
]);

/** The rows as a skeleton writes them: a list and its `*-names` are equally long, and the names label its entries. */
export function alignedLists(rows: readonly Property[]): Property[] {
  if (!rows.some(({ name }) => name.endsWith('-names'))) return rows.map(withFirstList);
  const byName = new Map(rows.map((row) => [row.name, withFirstList(row)]));
  for (const list of byName.values()) {
    const names = byName.get(NAMED_LISTS.get(list.name) ?? `${list.name.replace(/s$/, '')}-names`);
    if (!names) continue;
    const length = Math.max(leastEntries(list), leastEntries(names));
    const count = { min: length, max: length };
    byName.set(names.name, { ...names, count });
    byName.set(list.name, { ...list, count, items: names.items ?? list.items });
  }
  return [...byName.values()];
}

/** How many entries a list must have. */
export function leastEntries({ count, items }: Property): number {
  return Math.min(Math.max(count?.min ?? items?.length ?? 1, 1), MOST_ENTRIES);
}

/** Of several lists that a property may be, a skeleton writes the first. */
function withFirstList(row: Property): Property {
  const first = row.items ? undefined : row.shape?.choices?.[0]?.[0];
  if (!first?.tuple || first.description || first.count?.max !== first.tuple.length) return row;
  const items = first.tuple.map(({ values, description = '' }) =>
    values && !description
      ? valuesInWords(values.map(({ value, pattern }) => ({ value, pattern })))
      : squeeze(description).replace(/\.$/, ''),
  );
  return items.every(Boolean) ? { ...row, items, count: { min: first.count.min } } : row;
}
