import type { Selector } from '../../catalog/catalog.ts';
import { append, distinct, remembered } from '../../model/collections.ts';
import { requiredText } from '../../model/required-text.ts';
import type { Condition } from '../../model/rules/condition.ts';
import type { AllowedValue } from '../../model/values/shape.ts';

/** A binding that picks its nodes by a test. */
type Test = Selector & { select: Condition };

interface Index {
  tests: Test[];
  byString: Map<string, Test[]>;
  /** Those that a node may pass whatever its compatibles, and the texts of which its name must then hold one. */
  others: { test: Test; inName?: string[] }[];
}

const indexes = new WeakMap<readonly Selector[], Index>();

/** The tests that a node may pass, in their order. Most ask for one of a few strings, or for a name. */
export function testsFor(name: string, compatibles: readonly string[], selectors: readonly Selector[]): Test[] {
  const { tests, byString, others } = remembered(indexes, selectors, () => indexOf(selectors));
  const lowered = name.toLowerCase();
  const found: Test[] = [];
  for (const { test, inName } of others) if (inName?.some((text) => lowered.includes(text)) ?? true) found.push(test);
  const named = compatibles.flatMap((each) => byString.get(each) ?? []);
  return named.length === 0
    ? found
    : distinct([...found, ...named]).sort((a, b) => tests.indexOf(a) - tests.indexOf(b));
}

function indexOf(selectors: readonly Selector[]): Index {
  const tests = selectors.filter((selector): selector is Test => typeof selector.select !== 'boolean');
  const index: Index = { tests, byString: new Map(), others: [] };
  for (const test of tests) {
    const strings = neededValues(test.select, 'compatible');
    if (strings?.every(({ pattern }) => !pattern))
      for (const { value } of strings) append(index.byString, String(value), test);
    else index.others.push({ test, inName: neededValues(test.select, '$nodename')?.map(textIn) });
  }
  return index;
}

function textIn({ value, pattern }: AllowedValue): string {
  return pattern ? requiredText(String(value)) : String(value).toLowerCase();
}

/** The values of which a property must have one for a node to pass a test, if there are such. */
function neededValues(condition: Condition, name: string): AllowedValue[] | undefined {
  if (condition.kind !== 'all' && condition.kind !== 'any')
    return condition.kind === 'value' && condition.name === name ? condition.shape.values : undefined;
  const lists = condition.of.map((each) => neededValues(each, name));
  if (condition.kind === 'all') return lists.find((values) => values !== undefined);
  return lists.every((values) => values !== undefined) ? lists.flat() : undefined;
}
