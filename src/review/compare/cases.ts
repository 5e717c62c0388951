import type { Presence, PropertyCase, ValueFacts } from '../../model/binding.ts';
import { casesByCompatible } from '../../model/cases.ts';
import type { Difference } from '../change.ts';

/** What holds of a property or a node for one compatible. */
export interface Facts extends ValueFacts {
  presence?: Presence;
}

interface Varying extends Facts {
  cases?: PropertyCase[];
}

/** Compares what holds for each of `compatibles`. A difference that only some of them see names those. */
export function compareByCase(
  before: Varying,
  after: Varying,
  compatibles: readonly string[],
  compare: (before: Facts, after: Facts) => Difference[],
): Difference[] {
  if (compatibles.length === 0 || !(before.cases || after.cases)) return compare(before, after);
  const [oldCases, newCases] = [casesByCompatible(before), casesByCompatible(after)];
  const found = [...Map.groupBy(compatibles, (name) => oldCases.get(name) ?? before)].flatMap(([old, sharing]) =>
    [...Map.groupBy(sharing, (name) => newCases.get(name) ?? after)].flatMap(([current, names]) =>
      compare(old, current).map((difference) => ({ difference, names })),
    ),
  );
  return [...Map.groupBy(found, ({ difference }) => JSON.stringify(difference)).values()].flatMap((same) => {
    const names = same.flatMap((entry) => entry.names);
    const scope = names.length < compatibles.length ? names : undefined;
    return same.slice(0, 1).map(({ difference }) => ({ ...difference, compatibles: scope }));
  });
}

/** Those of `compatibles` for which `subject` has that presence. */
export function compatiblesWith(presence: Presence, subject: Varying, compatibles: string[]): string[] {
  if (!subject.cases) return subject.presence === presence ? compatibles : [];
  const cases = casesByCompatible(subject);
  return compatibles.filter((name) => (cases.get(name) ?? subject).presence === presence);
}
