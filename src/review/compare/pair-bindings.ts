import { posix } from 'node:path';
import type { Binding, Compatible } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import { allProperties } from '../../model/walk.ts';
import type { BothClaims } from './claims.ts';
import { pairByLikeness } from './likeness.ts';
import { namesOf } from './names.ts';
import type { Pair } from './pair.ts';
import { proseOf } from './prose.ts';

interface Pairing {
  pairs: Pair[];
  added: Binding[];
  removed: Binding[];
}

/** A string with more owners than this is generic, and does not tell where a binding went. */
const MOST_OWNERS = 3;

/** Matches old bindings with new ones: by id, then by compatibles, by a pointer left behind, and by content. */
export function pairBindings(before: readonly Binding[], after: readonly Binding[], claims: BothClaims): Pairing {
  const olds = before.filter(({ pointer }) => !pointer);
  const news = after.filter(({ pointer }) => !pointer);
  const newById = Map.groupBy(after, ({ id }) => id);
  const oldIds = new Set(olds.map(({ id }) => id));

  const heirs = new Map(olds.map((old) => [old, heirsOf(old, newById, claims)]));
  const inheriting = new Set([...heirs.values()].flat());
  const orphans = olds.filter((old) => heirs.get(old)?.length === 0);
  const strangers = news.filter((binding) => !inheriting.has(binding));
  for (const [old, heir] of pairByLikeness(orphans, strangers, { featuresOf, accepts })) heirs.set(old, [heir]);

  const links = [...heirs].flatMap(([old, all]) => all.map((heir) => ({ before: old, after: heir, heirs: all })));
  const byHeir = Map.groupBy(links, (link) => link.after);
  const pairs = links.map((link): Pair => {
    const [closest] = link.heirs;
    const livesOn = closest !== link.after && closest?.id === link.before.id && closest.format === link.before.format;
    const ancestors = byHeir.get(link.after)?.map((each) => each.before) ?? [];
    const exactness = link.before.exact !== link.after.exact ? 'mixed' : link.after.exact ? 'exact' : 'prose';
    return { ...link, relation: livesOn ? 'handover' : 'successor', ancestors, exactness };
  });
  const continued = new Set(pairs.filter(({ relation }) => relation === 'successor').map((pair) => pair.after));
  return {
    pairs,
    added: news.filter((binding) => !continued.has(binding) && !(oldIds.has(binding.id) && byHeir.has(binding))),
    removed: olds.filter((old) => heirs.get(old)?.length === 0),
  };
}

function heirsOf(old: Binding, newById: Map<string, Binding[]>, claims: BothClaims): Binding[] {
  const namesakes = newById.get(old.id) ?? [];
  const live = namesakes.filter(({ pointer }) => !pointer);
  const namesake = live.find(({ format }) => format === old.format) ?? live[0];
  const takers = takersOf(old, namesake, claims);
  if (namesake) return [namesake, ...takers];
  return takers.length > 0 ? takers : namesakes.flatMap((stub) => targetsOf(stub, newById));
}

/** The other bindings that now own compatibles of `old`, the one with the most first. */
function takersOf(old: Binding, namesake: Binding | undefined, claims: BothClaims): Binding[] {
  const kept = namesOf(namesake?.compatibles ?? []);
  const takers = old.compatibles
    .filter((compatible) => !compatible.fallbackOnly && !kept.covers(compatible))
    .map((compatible) => newestOwners(compatible, claims))
    .flatMap((owners) => (owners.length > MOST_OWNERS ? [] : owners))
    .filter((owner) => owner !== namesake);
  return [...Map.groupBy(takers, (taker) => taker)].sort(([, a], [, b]) => b.length - a.length).map(([taker]) => taker);
}

/** A binding that had the string all along is its new home only where no other took it up. */
function newestOwners(compatible: Compatible, claims: BothClaims): Binding[] {
  const named = claims.after.owners(compatible.name);
  const isSpelledOut = named.length === 0 && compatible.match !== undefined;
  const owners = isSpelledOut ? claims.after.spellers(compatible) : named;
  const earlier = isSpelledOut ? claims.before.spellers(compatible) : claims.before.owners(compatible.name);
  const earlierIds = new Set(earlier.map(({ id }) => id));
  const newcomers = owners.filter(({ id }) => !earlierIds.has(id));
  return newcomers.length > 0 || isSpelledOut ? newcomers : owners;
}

function targetsOf(stub: Binding, newById: Map<string, Binding[]>): Binding[] {
  const ids = (stub.references ?? []).flatMap(({ text, target }) => {
    const path = text.replace(/\.(?:txt|ya?ml)#?$/, '');
    return target ?? [posix.join(posix.dirname(stub.id), path), path.split('bindings/').at(-1) ?? path];
  });
  return distinct(ids.flatMap((id) => newById.get(id) ?? [])).filter(({ pointer }) => !pointer);
}

function featuresOf(binding: Binding): string[] {
  const words = proseOf(binding).flatMap((text) => text.toLowerCase().match(/\p{L}{4,}/gu) ?? []);
  const own = allProperties(binding).filter(({ inheritedFrom }) => !inheritedFrom);
  return [`file ${posix.basename(binding.id)}`, ...own.map(({ name }) => `property ${name}`), ...words];
}

/** Bindings of sibling devices read much alike, so different compatibles count against a match. */
function accepts(before: Binding, after: Binding, likeness: number): boolean {
  if (posix.basename(before.id) === posix.basename(after.id)) return likeness >= 0.25;
  return likeness >= (before.compatibles.length > 0 && after.compatibles.length > 0 ? 0.9 : 0.55);
}
