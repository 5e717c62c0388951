import type { Binding } from '../model/binding.ts';
import { compareText } from '../model/collections.ts';
import type { Change } from './change.ts';
import { type Claims, indexClaims } from './compare/claims.ts';
import { compareCompatibles, lostCompatibles } from './compare/compatibles.ts';
import { compareNodes } from './compare/nodes.ts';
import type { Pair } from './compare/pair.ts';
import { pairBindings } from './compare/pair-bindings.ts';
import { compareProse } from './compare/prose.ts';

/** What changed in meaning between two sets of bindings, in the order of their ids. */
export function compareBindings(before: readonly Binding[], after: readonly Binding[]): Change[] {
  const claims = { before: indexClaims(before), after: indexClaims(after) };
  const { pairs, added, removed } = pairBindings(before, after, claims);
  const changes = [
    ...added.map(addition),
    ...removed.map((binding) => removal(binding, claims.after)),
    ...pairs.flatMap(move),
    ...pairs.flatMap((pair) => [...compareCompatibles(pair, claims), ...compareNodes(pair), ...compareProse(pair)]),
  ];
  // Bindings that were merged into one find the same changes in it.
  const distinct = new Map(changes.map((change) => [JSON.stringify(change), change]));
  return [...distinct.values()].sort((a, b) => compareText(a.binding, b.binding));
}

function addition({ id, compatibles }: Binding): Change {
  const names = compatibles.filter(({ fallbackOnly }) => !fallbackOnly).map(({ name }) => name);
  return { binding: id, kind: 'binding-added', breaking: false, compatibles: names.length > 0 ? names : undefined };
}

function removal(binding: Binding, claims: Claims): Change {
  const lost = lostCompatibles(binding, claims);
  const breaking = lost.length > 0;
  return { binding: binding.id, kind: 'binding-removed', breaking, compatibles: breaking ? lost : undefined };
}

function move({ before, after, relation }: Pair): Change[] {
  const converted = !before.exact && after.exact;
  if (relation === 'handover' || (before.id === after.id && !converted)) return [];
  const aspect = converted ? 'conversion' : undefined;
  return [{ binding: after.id, kind: 'binding-moved', aspect, before: before.id, after: after.id, breaking: false }];
}
