import { fitsAnyDevice } from '../model/match.ts';
import { fileNameOf } from '../model/names.ts';
import type { CompatibleSummary, Summary } from './summary.ts';
/** A binding's word that it documents a compatible. */
export interface Claim extends Pick<Summary, 'id' | 'format' | 'title' | 'builtIn'> {
  compatible: CompatibleSummary;
  /** The binding only lists the string as a fallback; what it means is another's to say. */
  isFallback: boolean;
  /** The binding only picks nodes by the string, and is not named after it. */
  isIncidental: boolean;
  /** Among the claims on one string, the lowest is the most direct. */
  rank: number;
}

/** A binding's claims. One that only sets naming rules has none. */
export function claimsOf({ id, format, title, exact, partial, catchAll, builtIn, compatibles }: Summary): Claim[] {
  const file = fileNameOf(id);
  return (catchAll ? [] : compatibles)
    .filter((compatible) => !fitsAnyDevice(compatible))
    .map((compatible) => {
      // As `mfd/syscon` is.
      const isNamedAfter = file === compatible.name || compatible.name.endsWith(`,${file}`);
      const isFallback = compatible.fallbackOnly === true && !isNamedAfter;
      const isIncidental = compatible.selected === true && !isNamedAfter;
      // The weightiest first.
      const drawbacks = [isFallback, partial, compatible.node !== undefined, builtIn, !isNamedAfter, !exact];
      const rank = drawbacks.reduce((sum: number, drawback) => sum * 2 + (drawback ? 1 : 0), 0);
      return { id, format, title, builtIn, compatible, isFallback, isIncidental, rank };
    });
}

/** The one claim that a string's address leads to: the only one, or the only one by a binding's own main node. */
export function ownerAmong(claims: readonly Claim[]): Claim | undefined {
  const owners =
    claims.length === 1
      ? claims
      : claims.filter(({ isFallback, compatible }) => !isFallback && compatible.node === undefined);
  const written = owners.length > 1 ? owners.filter(({ builtIn }) => !builtIn) : owners;
  return written.length === 1 ? written[0] : undefined;
}
