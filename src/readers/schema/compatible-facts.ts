import type { ValueFacts } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import { join, negate, type ValueRule } from '../../model/rules/condition.ts';
import { intersect } from '../../model/values/intersect.ts';
import type { Shape } from '../../model/values/shape.ts';
import { simplify } from '../../model/values/simplify.ts';
import type { Setting } from './rules/cases.ts';
import type { Judge } from './rules/presence.ts';
import { truthOf } from './rules/truth.ts';
import type { Definition } from './rules/value-rules.ts';

/**
 * What the row of `compatible` says. A binding lists its main node's strings apart from the table, so there the row has
 * only the shape to test a node against. A child's row also lists its strings, which may depend on its parent's.
 */
export function compatibleFacts(judge: Judge, definitions: readonly Definition[], setting: Setting): ValueFacts {
  const { scope } = setting;
  const isListed = scope.depth === 0 && scope.chains.length > 0;
  const sure = definitions.filter(({ part }) => (isListed ? part.guards.length === 0 : judge(part)?.length === 0));
  if (sure.length === 0) return {};
  const shape = sure.map((definition) => definition.shape).reduce(intersect);
  if (!isListed) return { values: simplify(shape).values, shape: withoutWords(shape) };
  const valueRules = definitions.filter((each) => !sure.includes(each)).flatMap((each) => ruleOf(each, setting));
  return withoutEmpty({ shape: withoutWords(shape), valueRules });
}

/** A rule on the list itself is tested on the list that a node has, which may be longer than any that the binding names. */
function ruleOf({ part, shape }: Definition, { scope, reading }: Setting): ValueRule[] {
  const truths = part.guards.map((guard) => {
    const truth = guard.kind === 'test' && truthOf(guard.test, { required: scope.required }, reading);
    return guard.kind === 'test' && !guard.met ? negate(truth) : truth;
  });
  const when = join(truths, 'all');
  return typeof when === 'boolean' ? [] : [{ when: [when], shape: withoutWords(shape) }];
}

function withoutWords({ values, count, tuple, each, keywords, choices, opaque }: Shape): Shape {
  return withoutEmpty({
    values: values?.map((each) => (each.meaning ? withoutEmpty({ ...each, meaning: undefined }) : each)),
    count,
    tuple: tuple?.map(withoutWords),
    each: each && withoutWords(each),
    keywords,
    choices: choices?.map((choice) => choice.map(withoutWords)),
    opaque,
  });
}
