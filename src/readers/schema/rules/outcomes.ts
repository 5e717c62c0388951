import type { Requirement, ValueFacts } from '../../../model/binding.ts';
import { remembered, withoutEmpty } from '../../../model/collections.ts';
import type { Truth } from '../../../model/rules/condition.ts';
import { requirementOver } from '../../../model/rules/requirement.ts';
import type { Chain } from './chain.ts';
import { type Guard, isSame, signatureOf } from './scope.ts';

export type Outcome = Requirement & ValueFacts;

/**
 * Gives the outcome that is true for all of some chains, by their indexes. Equal outcomes are one object.
 * `table` has, for each guard that differs between the chains, its truth for each.
 */
export function outcomesOver(
  table: ReadonlyMap<Guard, Truth[]>,
  chains: readonly Chain[],
  outcomeBy: (truths: Map<Guard, Truth>) => Outcome,
): (indexes: number[]) => Outcome {
  const interned = new Map<string, Outcome>();
  const intern = (outcome: Outcome): Outcome => remembered(interned, JSON.stringify(outcome), () => outcome);
  const outcomeOf = (indexes: number[], whenVaried: (holding: number[]) => Truth): Outcome => {
    const shared = [...table].map(([guard, all]): [Guard, Truth] => {
      const truths = indexes.map((index) => all[index] ?? false);
      return [
        guard,
        varies(truths) ? whenVaried(indexes.filter((index) => all[index] === true)) : (truths[0] ?? false),
      ];
    });
    return outcomeBy(new Map(shared));
  };
  const bySignature = new Map<string, Outcome>();
  const columns = [...table.values()];
  const byChain = chains.map((_, index) => {
    const signature = columns.map((truths) => signatureOf(truths[index])).join();
    return remembered(bySignature, signature, () => intern(outcomeOf([index], () => false)));
  });
  const isWrittenAs = (holding: number[]): Truth =>
    holding.length > 0 && { kind: 'compatible', chains: holding.map((index) => written(chains[index])) };

  return (indexes) => {
    const common = byChain[indexes[0] ?? -1];
    if (common && indexes.every((index) => byChain[index] === common)) return common;
    const devices = indexes.flatMap((index) =>
      byChain[index] ? [[headOf(chains[index]), byChain[index]] as const] : [],
    );
    const head = devices[0]?.[0];
    // One string with several chains gets its rules in words. Among several strings, each has its own case.
    if (devices.every(([name]) => name === head)) return intern(outcomeOf(indexes, isWrittenAs));
    const { presence, condition, conditions, described, ...facts } = outcomeOf(indexes, () => false);
    return intern(withoutEmpty({ ...requirementOver(devices), ...facts }));
  };
}

/** Whether some truths differ. */
export function varies(truths: readonly Truth[]): boolean {
  return truths.some((truth) => !isSame(truth, truths[0]));
}

function headOf(chain: Chain = []): string {
  return chain.find(Boolean)?.name ?? 'a node with no compatible';
}

function written(chain: Chain = []): (string | null)[] {
  return chain.map((link) => link?.name ?? null);
}
