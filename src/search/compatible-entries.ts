import { type Catalog, findClaims } from '../catalog/catalog.ts';
import type { Claim } from '../catalog/claims.ts';
import { compareText, distinct } from '../model/collections.ts';
import { templateAsPattern } from '../model/match.ts';
import { requiredText } from '../model/required-text.ts';
import {
  type BindingSummary,
  type CompatibleEntry,
  type IndexedClaim,
  keyOf,
  type PatternEntry,
} from './index-format.ts';

const LONGEST_TITLE = 120;

/** Every string that a binding names or a board uses, in the order of their keys. */
export function compatibleEntries(catalog: Catalog): CompatibleEntry[] {
  const patterns = catalog.patterns.map((claim) => ({ claim, needs: textNeededBy(claim) }));
  const entryOf = ({ name, key }: { name: string; key: string }): CompatibleEntry => {
    const named = catalog.claims.get(name);
    if (named && !named.every(({ isFallback }) => isFallback)) return { name, claims: named.map(indexedClaim) };
    const plausible = patterns.filter(({ needs }) => key.includes(needs)).map(({ claim }) => claim);
    const claims = findClaims({ claims: catalog.claims, patterns: plausible }, name).map(indexedClaim);
    if (claims.length > 0) return { name, claims };
    return { name, claims, boards: new Set(catalog.usage.boards.get(name)?.map(({ path }) => path)).size };
  };
  return distinct([...catalog.claims.keys(), ...catalog.usage.boards.keys()])
    .map((name) => ({ name, key: keyOf(name) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.name, b.name))
    .map(entryOf);
}

/** The patterns and templates, for the strings that no entry has. */
export function patternEntries(catalog: Catalog): PatternEntry[] {
  return catalog.patterns.map((claim) => {
    const { name, match } = claim.compatible;
    return { ...indexedClaim(claim), via: { name, match }, needs: textNeededBy(claim) };
  });
}

/** What a result says of a binding. */
export function bindingSummary({ id, title, format }: BindingSummary): BindingSummary {
  const clipped = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title;
  return { id, title: clipped, format };
}

function indexedClaim(claim: Claim): IndexedClaim {
  const { id, title, format } = bindingSummary(claim);
  const { name, match, deprecated } = claim.compatible;
  return { id, title, format, via: match && { name, match }, borrowed: claim.isFallback || undefined, deprecated };
}

function textNeededBy({ compatible: { name, match } }: Claim): string {
  return requiredText(match === 'template' ? templateAsPattern(name) : name);
}
