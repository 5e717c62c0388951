import type { Queries } from '../../catalog/queries.ts';
import { mergeBoard } from '../../dts/board.ts';
import { parseDts } from '../../dts/parse.ts';
import { stringLiteral } from '../../dts/skeleton/value.ts';
import type { Binding, Compatible, Property } from '../../model/binding.ts';
import { Shelf } from './shelf.ts';
import { subjectOf } from './subject.ts';

/** What other schemas require of a device because of its fallbacks, as that of "syscon" requires `reg`. */
export function alsoRequired({ name, fallbacks = [] }: Compatible, binding: Binding, catalog: Queries): Property[] {
  const isElsewhere = (fallback: string): boolean =>
    catalog.claimsByName(fallback).some(({ id, isFallback }) => id !== binding.id && !isFallback);
  if (!binding.exact || !fallbacks.some(isElsewhere)) return [];
  const board = mergeBoard(parseDts(`device { compatible = ${[name, ...fallbacks].map(stringLiteral).join(', ')}; };`));
  const governors = board.tops.flatMap((node) => new Shelf(catalog).ownGovernorsOf(subjectOf(node, { board })));
  return governors
    .filter((governor) => governor.binding.exact && governor.binding.id !== binding.id && !governor.isGuess)
    .flatMap(({ node }) => node.properties.filter(({ presence, match }) => presence === 'required' && !match));
}
