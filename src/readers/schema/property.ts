import type { Property, ValueFacts } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import { readableName } from '../../model/node-names.ts';
import type { RawRule } from '../../model/source.ts';
import { standardProperty } from '../../model/standard.ts';
import { asNameList, isNameList } from '../../model/values/facts.ts';
import type { Shape } from '../../model/values/shape.ts';
import { compatibleFacts } from './compatible-facts.ts';
import { standardOfAll, typeOf } from './property-type.ts';
import type { Reading } from './reading.ts';
import { casesOf, type Setting } from './rules/cases.ts';
import type { Member } from './rules/member.ts';
import { isOwn, type Part, withoutPatterns } from './rules/parts.ts';
import type { Judge } from './rules/presence.ts';
import { fixedSources } from './rules/provenance.ts';
import { type Definition, factsBy } from './rules/value-rules.ts';
import { shapeOf, weightOf } from './shape-of.ts';

const ROW_COST = 4;
/** Some schemas say in words what they could say with the keyword. */
const SAYS_DEPRECATED =
  /^[[(]?deprecated[\]).,:]|(?:^|\.\s+)this(?:\s+property)?\s+(?:is|has\s+been)\s+(?:now\s+)?deprecated\b(?!\s+(?:for|on|if|when|with)\b)/i;

/** A member as a table row. Those of its rules that have no form in the model are added to the setting's `opaqueRules`. */
export function propertyOf(member: Member, setting: Setting): Property {
  const name = member.isPattern ? readableName(member.name) : member.name;
  const definitions = definitionsOf(member, name, setting.reading);
  const unconditional: Shape[] = [];
  const conditional: Shape[] = [];
  for (const { part, shape } of definitions) {
    (part.guards.length === 0 ? unconditional : conditional).push(shape);
    forEachOpaque(shape, (rule) => setting.opaqueRules.set(rule, member.name));
  }
  const ranked = conditional.concat(unconditional);
  // Each definition is weighed against all the others.
  const cost = (ranked.length * ranked.reduce((sum, shape) => sum + weightOf(shape, setting.reading), 0)) / 16;
  setting.reading.budget.spend(cost + ROW_COST);
  const standard = standardProperty(name) ?? (member.isPattern ? standardOfAll(member.name) : undefined);
  const told = ranked.findLast((shape) => shape.description);
  const description = told?.description;
  const teller = definitions.find(({ shape }) => shape === told)?.part;
  const isStandard = teller ? teller.schema.file.builtIn && !isOwn(teller, setting.reading) : standard?.description;
  const isMarked =
    unconditional.length > 0 ? unconditional.some(isDeprecated) : ranked.length > 0 && ranked.every(isDeprecated);
  const deprecated = isMarked || (name !== 'compatible' && SAYS_DEPRECATED.test(description ?? '')) || undefined;
  const { type, typeFrom, typeText } = typeOf(name, ranked, standard?.type);
  const factsFor = (judge: Judge): ValueFacts => {
    setting.reading.budget.spend(cost);
    if (name === 'compatible') return compatibleFacts(judge, definitions, setting);
    return factsBy(judge, definitions, name, { description, deprecated, type });
  };
  const stated = { description, deprecated, type: typeFrom === 'stated' ? type : undefined, typeText };
  const outcome = casesOf(member, setting, factsFor);
  return withoutEmpty({
    name: member.name,
    line: member.line,
    match: member.isPattern ? 'pattern' : undefined,
    presence: outcome.presence,
    condition: outcome.condition,
    conditions: outcome.conditions,
    deprecated,
    type,
    typeFrom,
    typeText,
    unit: type === 'flag' ? undefined : standard?.unit,
    default: outcome.default,
    range: outcome.range,
    values: outcome.values,
    items: outcome.items,
    count: outcome.count,
    constraints: outcome.constraints,
    shape: outcome.shape,
    valueRules: outcome.valueRules,
    description: description ?? standard?.description,
    descriptionFrom: isStandard ? 'standard' : undefined,
    inheritedFrom: definerOf(member, setting.reading),
    builtIn: isBuiltIn(member),
    cases: outcome.cases,
    sources: Object.assign(outcome.sources, fixedSources(stated, definitions, setting.reading)),
  });
}

/** The id of the other schema that says most of a member. */
export function definerOf({ definitions, requirements, line }: Member, reading: Reading): string | undefined {
  const isDescriptive = ({ schema }: Part): boolean => Boolean(schema.description || schema.type || schema.ref);
  const inherited = definitions.filter((part) => !isOwn(part, reading));
  const written = inherited.filter(({ schema }) => !schema.file.builtIn);
  const source =
    written.find(isDescriptive) ??
    written[0] ??
    inherited[0] ??
    (line === undefined ? requirements.find((part) => !isOwn(part, reading)) : undefined);
  return source?.schema.file.id;
}

/** Whether only Bindery's summaries of core schemas name a member, in a binding that is not one of them. */
export function isBuiltIn({ definitions, requirements, line }: Member): true | undefined {
  const isSummary = ({ schema }: Part): boolean => schema.file.builtIn === true;
  return (
    (line === undefined && withoutPatterns(definitions).every(isSummary) && requirements.every(isSummary)) || undefined
  );
}

/** From the most general to the most specific: inherited before own, and unconditional before conditional. */
function definitionsOf({ definitions }: Member, name: string, reading: Reading): Definition[] {
  const parts = definitions.filter(({ schema }) => !schema.never);
  if (parts.length > 1) {
    const rank = (part: Part): number => (part.guards.length > 0 ? 2 : 0) + (isOwn(part, reading) ? 1 : 0);
    parts.reverse().sort((a, b) => rank(a) - rank(b) || (rank(a) > 1 ? a.schema.line - b.schema.line : 0));
  }
  return parts.map((part) => {
    const shape = shapeOf(part.schema, reading);
    return { part, shape: isNameList(name) ? asNameList(shape) : shape };
  });
}

function isDeprecated({ deprecated }: Shape): boolean {
  return deprecated === true;
}

function forEachOpaque({ opaque, tuple, each, choices }: Shape, visit: (rule: RawRule) => void): void {
  opaque?.forEach(visit);
  if (each) forEachOpaque(each, visit);
  if (tuple) for (const entry of tuple) forEachOpaque(entry, visit);
  if (choices) for (const alternative of choices.flat()) forEachOpaque(alternative, visit);
}
