import type { Binding, Compatible } from '../../model/binding.ts';
import { type Change, NO_FALLBACK } from '../change.ts';
import { type BothClaims, type Claims, chainsOf } from './claims.ts';
import { namesOf } from './names.ts';
import { isIncomplete, type Pair } from './pair.ts';
import { compareDeprecation } from './values.ts';

/** The compatibles that a pair gained, lost, or now follows with other fallbacks. */
export function compareCompatibles(pair: Pair, claims: BothClaims): Change[] {
  const { before, after, relation, heirs } = pair;
  const old = new Map(before.compatibles.map((compatible) => [compatible.name, compatible]));
  return [
    ...(after === heirs[0] && !isIncomplete(after) ? removals(pair, claims.after) : []),
    ...(relation === 'successor' ? additions(pair, claims.before) : []),
    ...after.compatibles.flatMap((compatible) => alterations(pair, old.get(compatible.name), compatible)),
  ];
}

/** The compatibles of a removed binding that no other documents. */
export function lostCompatibles({ compatibles }: Binding, claims: Claims): string[] {
  return compatibles
    .filter(
      (compatible) => !claims.has(compatible.name) && !(compatible.match && claims.spellers(compatible).length > 0),
    )
    .map(({ name }) => name);
}

/** The compatibles that existing boards have in both bindings: only for these can a change break anything. */
export function sharedCompatibles({ before, after }: Pair): string[] {
  const old = namesOf(before.compatibles);
  const shared = after.compatibles.filter((compatible) => old.covers(compatible));
  const leading = shared.filter(({ fallbackOnly, node }) => !fallbackOnly && node === undefined);
  return (leading.length > 0 ? leading : shared).map(({ name }) => name);
}

function removals({ before, after, heirs }: Pair, claims: Claims): Change[] {
  const kept = namesOf(after.compatibles);
  const inherited = namesOf(heirs.flatMap(({ compatibles }) => compatibles));
  const old = namesOf(before.compatibles);
  // Whether one pattern covers another cannot be told, so a rewritten one gets the benefit of the doubt.
  const hasNewPattern = heirs.some(({ compatibles }) => compatibles.some(({ name, match }) => match && !old.has(name)));
  const livesOn = before.id === after.id && before.format === after.format;

  return before.compatibles.flatMap((compatible): Change[] => {
    const { name, match, fallbackOnly } = compatible;
    if (kept.covers(compatible)) return [];
    const change = { binding: after.id, kind: 'compatible-removed', name } as const;
    if (!claims.has(name) && !inherited.covers(compatible)) {
      return [{ ...change, breaking: match !== 'template' && !(match && hasNewPattern) }];
    }
    const [owner] = claims.owners(name);
    return livesOn && owner && !fallbackOnly ? [{ ...change, after: owner.id, breaking: false }] : [];
  });
}

function additions({ after, ancestors }: Pair, claims: Claims): Change[] {
  const continued = ancestors.filter((ancestor) => ancestor.id === after.id);
  const old = namesOf((continued.length > 0 ? continued : ancestors).flatMap(({ compatibles }) => compatibles));
  return after.compatibles
    .filter((compatible) => (compatible.match ? !old.has(compatible.name) : !old.covers(compatible)))
    .filter(({ name, fallbackOnly }) => !(fallbackOnly && claims.has(name)))
    .map(({ name, anchor }) => {
      const origin = claims.owners(name).find((owner) => ancestors.includes(owner));
      return { binding: after.id, kind: 'compatible-added', name, before: origin?.id, breaking: false, anchor };
    });
}

function alterations(pair: Pair, old: Compatible | undefined, current: Compatible): Change[] {
  if (!old || pair.exactness === 'mixed') return [];
  const place = { binding: pair.after.id, name: current.name, anchor: current.anchor };
  const changes = compareDeprecation(old, current).map((difference): Change => ({ ...place, ...difference }));
  const [before, after] = [chainTexts(old), chainTexts(current)];
  if (!old.fallbackOnly && !current.fallbackOnly && before.symmetricDifference(after).size > 0) {
    const breaking = pair.exactness === 'exact' && !before.isSubsetOf(after);
    changes.push({ ...place, kind: 'values', aspect: 'fallbacks', before: [...before], after: [...after], breaking });
  }
  return changes;
}

function chainTexts(compatible: Compatible): Set<string> {
  return new Set(chainsOf(compatible).map((chain) => chain.map((name) => `"${name}"`).join(', ') || NO_FALLBACK));
}
