import { firstBy, withoutEmpty } from '../../model/collections.ts';
import type { Choice, NodeRule } from '../../model/rules/condition.ts';
import { isOpaque } from '../../model/rules/sentences.ts';
import type { RawRule } from '../../model/source.ts';
import { rawRuleOf } from './reading.ts';
import { judgeOf, type Setting } from './rules/cases.ts';
import { isLoneRequirement } from './rules/members.ts';
import type { Part, SchemaChoice } from './rules/parts.ts';
import { truthOf } from './rules/truth.ts';
import { type Excerpt, rootOf, sourceOf } from './source/schema.ts';

/** The rules that some parts set for a node as a whole. Those without a form go to the setting's `opaqueRules`. */
export function nodeRulesOf(
  allParts: readonly Part[],
  choices: ReadonlyMap<SchemaChoice, Choice>,
  isWanted: (part: Part) => boolean,
  setting: Setting,
): NodeRule[] {
  const parts = allParts.filter(isWanted);
  const rules = parts.flatMap((part) => rulesIn(part, setting).flatMap((rule) => guarded(rule, part, setting)));
  for (const [{ part, alternatives }, choice] of choices) {
    const guard = alternatives[0]?.guard;
    if (!isWanted(part) || !guard) continue;
    if (!choice.opaque) rules.push(...guarded({ kind: 'choice', choice, source: sourceOf(guard.rule) }, part, setting));
    else if (guard.kind === 'alternative') addOpaque(guard.rule, setting);
  }
  for (const part of parts) addIfUnreachable(part, setting);
  return rules;
}

/** The rules that have no form in the model, as the schema has them. */
export function rawRules({ opaqueRules }: Setting): RawRule[] {
  return Array.from(opaqueRules, ([rule, property]) => withoutEmpty({ property, ...rule }));
}

/** Each rule once, though several schemas may spell it alike. */
export function distinctRules(rules: readonly RawRule[]): RawRule[] {
  return [...firstBy(rules, ({ property, yaml }) => `${property} ${yaml}`).values()];
}

function rulesIn({ schema }: Part, setting: Setting): NodeRule[] {
  const { reading, scope } = setting;
  const { file, not } = schema;
  const rules: NodeRule[] = [];
  for (const excerpt of schema.opaque ?? []) addOpaque(excerpt, setting);
  if (schema.deprecated && schema !== rootOf(file)) rules.push({ kind: 'deprecated', source: sourceOf(schema) });
  if (!not || isLoneRequirement(not)) return rules;
  const truth = truthOf(not, { required: scope.required }, reading);
  const source = sourceOf(not);
  if (not.required && !not.properties) rules.push({ kind: 'notTogether', names: [...not.required.keys()], source });
  else if (typeof truth === 'boolean' || isOpaque(truth)) addOpaque(not, setting);
  else rules.push({ kind: 'invalid', condition: truth, source });
  return rules;
}

/** A rule of the binding for a device that it does not list would otherwise leave no trace. */
function addIfUnreachable({ schema, guards }: Part, setting: Setting): void {
  const { scope, reading } = setting;
  const guard = guards.at(-1);
  if (schema.file !== reading.file || guard?.kind !== 'test' || guard.scope !== scope || !guard.met) return;
  if (guard.rule.file === reading.file && scope.truth(guard) === false) addOpaque(guard.rule, setting);
}

function addOpaque(excerpt: Excerpt, { opaqueRules, reading }: Setting): void {
  opaqueRules.set(rawRuleOf(excerpt, reading), undefined);
}

function guarded(rule: NodeRule, part: Part, setting: Setting): NodeRule[] {
  const when = judgeOf(setting, (guard) => guard.scope.truth(guard))(part);
  return when ? [withoutEmpty({ ...rule, when })] : [];
}
