import type { Property, ValueFacts } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import { readableName } from '../../model/node-names.ts';
import type { RawRule } from '../../model/source.ts';
import { standardProperty } from '../../model/standard.ts';
import { asNameList, isNameList } from '../../model/values/facts.ts';
import type { Shape } from '../../model/values/shape.ts';
import { typeOf } from './property-type.ts';
import type { Reading } from './reading.ts';
import { casesOf, type Setting } from './rules/cases.ts';
import type { Member } from './rules/member.ts';
import { isOwn, type Part } from './rules/parts.ts';
import type { Judge } from './rules/presence.ts';
import { fixedSources } from './rules/provenance.ts';
import { type Definition, factsBy } from './rules/value-rules.ts';
import { shapeOf, weightOf } from './shape-of.ts';

const ROW_COST = 4;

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
  const standard = standardProperty(name);
  const description = ranked.findLast((shape) => shape.description)?.description;
  const deprecated =
    (unconditional.length > 0 ? unconditional.some(isDeprecated) : ranked.length > 0 && ranked.every(isDeprecated)) ||
    undefined;
  const { type, typeFrom, typeText } = typeOf(name, ranked, standard?.type);
  const factsFor = (judge: Judge): ValueFacts => {
    setting.reading.budget.spend(cost);
    // The binding lists its own strings; for the fallbacks of inherited ones there is the link to their schema.
    if (name === 'compatible' && setting.scope.chains.length > 0) return {};
    const facts = factsBy(judge, definitions, name, { description, deprecated, type });
    return name === 'compatible' ? { values: facts.values } : facts;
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
    unit: standard?.unit,
    default: outcome.default,
    range: outcome.range,
    values: outcome.values,
    items: outcome.items,
    count: outcome.count,
    constraints: outcome.constraints,
    shape: outcome.shape,
    valueRules: outcome.valueRules,
    description: description ?? standard?.description,
    descriptionFrom: description === undefined && standard?.description ? 'standard' : undefined,
    inheritedFrom: definerOf(member, setting.reading),
    cases: outcome.cases,
    sources: Object.assign(outcome.sources, fixedSources(stated, definitions, setting.reading)),
  });
}

/** The id of the other schema that says most of a member. */
export function definerOf({ definitions, requirements, line }: Member, reading: Reading): string | undefined {
  const isInherited = (part: Part): boolean => !isOwn(part, reading) && !part.schema.file.standIn;
  const isDescriptive = ({ schema }: Part): boolean => Boolean(schema.description || schema.type || schema.ref);
  const source =
    definitions.find((part) => isInherited(part) && isDescriptive(part)) ??
    definitions.find(isInherited) ??
    (line === undefined ? requirements.find(isInherited) : undefined);
  return source?.schema.file.id;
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
