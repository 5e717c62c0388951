import type { Presence } from './binding.ts';
/** Presences in the order that a table lists its rows. */
export const PRESENCE_RANK: Record<Presence, number> = {
  required: 0,
  conditional: 1,
  optional: 2,
  unstated: 2,
  forbidden: 3,
};

/** The case of each compatible that has one. Any other gets the general facts. */
export function casesByCompatible<Case extends { compatibles: readonly string[] }>({
  cases = [],
}: {
  cases?: readonly Case[];
}): Map<string, Case> {
  return new Map(cases.flatMap((each) => each.compatibles.map((name) => [name, each] as const)));
}
