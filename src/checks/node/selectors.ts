import type { Selector } from '../../catalog/catalog.ts';
import { append, remembered } from '../../model/collections.ts';
import type { Condition } from '../../model/rules/condition.ts';

/** A binding that picks its nodes by a test. */
type Test = Selector & { select: Condition };

interface Index {
  tests: Test[];
  byString: Map<string, Test[]>;
  /** Those that a node may pass whatever its compatibles. */
  others: Test[];
}

const indexes = new WeakMap<readonly Selector[], Index>();

/** The tests that a node with some compatibles may pass, in their order. Most ask for one of a few strings. */
export function testsFor(compatibles: readonly string[], selectors: readonly Selector[]): Test[] {
  const { tests, byString, others } = remembered(indexes, selectors, () => indexOf(selectors));
  const named = compatibles.flatMap((name) => byString.get(name) ?? []);
  if (named.length === 0) return others;
  const found = new Set([...others, ...named]);
  return tests.filter((test) => found.has(test));
}

function indexOf(selectors: readonly Selector[]): Index {
  const tests = selectors.filter((selector): selector is Test => typeof selector.select !== 'boolean');
  const byString = new Map<string, Test[]>();
  const others = tests.filter((test) => {
    const strings = neededStrings(test.select);
    for (const name of strings ?? []) append(byString, name, test);
    return strings === undefined;
  });
  return { tests, byString, others };
}

/** The compatibles of which a node must have one to pass a test, if there are such. */
function neededStrings(condition: Condition): string[] | undefined {
  if (condition.kind === 'all') return condition.of.map(neededStrings).find((strings) => strings !== undefined);
  if (condition.kind === 'any') {
    const lists = condition.of.map(neededStrings);
    return lists.every((strings) => strings !== undefined) ? lists.flat() : undefined;
  }
  const values = condition.kind === 'value' && condition.name === 'compatible' ? condition.shape.values : undefined;
  return values?.some(({ pattern }) => pattern) ? undefined : values?.map(({ value }) => String(value));
}
