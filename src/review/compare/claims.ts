import type { Binding, Compatible } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import { matches } from '../../model/match.ts';
import { vendorOf } from '../../model/names.ts';

/** The claims of the old bindings, and of the new. */
export type BothClaims = Record<'before' | 'after', Claims>;

/** Which of a set of bindings document a compatible. */
export interface Claims {
  /** The bindings that are about the string: those that name it, else match it, else have it as a fallback. */
  owners(name: string): Binding[];
  /** The bindings that name a string which a pattern or a template stands for. */
  spellers(compatible: Compatible): Binding[];
  /** Some binding documents the string, if only as a fallback. */
  has(name: string): boolean;
}

interface Entry {
  binding: Binding;
  compatible: Compatible;
}

/** A pattern with a wildcard, like a template, matches far more devices than its binding is about. */
const WILDCARD = /(?<!\\)\.[*+]/;

/** Indexes the compatibles of `bindings`. A pattern counts for the vendors that it spells out. */
export function indexClaims(bindings: readonly Binding[]): Claims {
  const entries = bindings
    .filter(({ catchAll }) => !catchAll)
    .flatMap((binding) => binding.compatibles.map((compatible) => ({ binding, compatible })));
  const names = new Set(entries.flatMap(({ compatible }) => [compatible.name, ...chainsOf(compatible).flat()]));
  const leading = entries.filter(({ compatible }) => !compatible.fallbackOnly);
  const following = entries.filter(({ compatible }) => compatible.fallbackOnly);
  const byName = Map.groupBy(leading, ({ compatible }) => compatible.name);
  const fallbacks = Map.groupBy(following, ({ compatible }) => compatible.name);
  const patterns = entries
    .filter(({ compatible }) => compatible.match === 'pattern' && !WILDCARD.test(compatible.name))
    .flatMap((entry) => vendorsIn(entry.compatible.name).map((vendor) => ({ ...entry, vendor })));
  const byVendor = Map.groupBy(patterns, ({ vendor }) => vendor);

  const namedByVendor = Map.groupBy(leading, ({ compatible }) => vendorOf(compatible.name));

  const owners = (name: string): Binding[] => {
    const matching = (): Entry[] =>
      byVendor.get(vendorOf(name) ?? '')?.filter(({ compatible }) => matches(compatible, name)) ?? [];
    const found = byName.get(name) ?? matching();
    return bindingsOf(found.length > 0 ? found : fallbacks.get(name));
  };
  const spellers = (general: Compatible): Binding[] => {
    const found = namedByVendor
      .get(vendorOf(general.name))
      ?.filter(({ compatible }) => matches(general, compatible.name));
    return bindingsOf(found);
  };
  return { owners, spellers, has: (name) => names.has(name) || owners(name).length > 0 };
}

/** Each run of strings that may follow a compatible. */
export function chainsOf({ fallbacks = [], otherFallbacks = [] }: Compatible): string[][] {
  return [fallbacks, ...otherFallbacks];
}

function bindingsOf(entries: Entry[] = []): Binding[] {
  return distinct(entries.map(({ binding }) => binding));
}

function vendorsIn(pattern: string): string[] {
  const [prefix = ''] = pattern.split(',', 1);
  return prefix.match(/[\w-]+/g) ?? [];
}
