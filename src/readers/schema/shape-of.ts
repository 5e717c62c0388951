import { distinct, remembered, withoutEmpty } from '../../model/collections.ts';
import { intersect } from '../../model/values/intersect.ts';
import { phraseOf } from '../../model/values/phrase.ts';
import type { AllowedValue, Shape, ValueKeyword } from '../../model/values/shape.ts';
import { checkDepth } from './limit.ts';
import { follow, type Reading, rawRuleOf } from './reading.ts';
import type { Literal, Schema } from './source/schema.ts';

const DEFINITION = /#\/(?:\$defs|definitions)\//;

/** What a schema says of a value. */
export function shapeOf(schema: Schema, reading: Reading, depth = 0): Shape {
  let shape = reading.shapes.get(schema);
  if (!shape) {
    checkDepth(depth, schema.file === reading.file ? schema.line : 1);
    // A schema that refers back to itself adds nothing the second time.
    reading.shapes.set(schema, {});
    shape = combine(schema, reading, (inner) => shapeOf(inner, reading, depth + 1));
    reading.shapes.set(schema, shape);
  }
  reading.budget.spend(weightOf(shape, reading));
  return shape;
}

type Recurse = (schema: Schema) => Shape;

/** The size of a shape once written out, in which a shared part counts each time. */
export function weightOf(shape: Shape, reading: Reading): number {
  return remembered(reading.weights, shape, () => {
    const { values, description, keywords, tuple, each, choices } = shape;
    let weight = 1 + (values?.length ?? 0) / 4 + (description?.length ?? 0) / 40 + (each ? weightOf(each, reading) : 0);
    if (keywords) for (const keyword of keywords) weight += JSON.stringify(keyword).length / 40;
    if (tuple) for (const entry of tuple) weight += weightOf(entry, reading);
    if (choices) for (const alternative of choices.flat()) weight += weightOf(alternative, reading);
    return weight;
  });
}

function combine(schema: Schema, reading: Reading, recurse: Recurse): Shape {
  const { ref, allOf, contains, not, further } = schema;
  if (!(ref || allOf || contains || not || further)) return ownShape(schema, reading, recurse);
  reading.budget.spend((allOf?.length ?? 0) ** 2 / 4);
  const target = follow(schema, reading);
  const referred = target && recurse(target);
  const shapes = [
    referred,
    ...(allOf ?? []).map(recurse),
    containsRule(contains, reading, recurse),
    negationOf(not, reading, recurse),
    further?.never ? undefined : ruleOf(further, 'additionalItems', reading, recurse),
    ownShape(schema, reading, recurse),
  ];
  const shape = shapes.filter((each) => each !== undefined).reduce(intersect);
  // A definition that its own file uses has no row, so its words would be nowhere else.
  if (target?.file !== schema.file || !DEFINITION.test(ref?.text ?? '')) return shape;
  const told = distinct([shape.description, referred?.description].filter(Boolean));
  return told.length > 1 ? { ...shape, description: told.join('\n\n') } : shape;
}

function ownShape(schema: Schema, reading: Reading, recurse: Recurse): Shape {
  const { oneOf, anyOf, branches } = schema;
  // A value has no members: this `required` is indented too far.
  const opaque = schema.required ? [schema] : schema.opaque;
  const choices = (oneOf ?? anyOf) && [oneOf, anyOf].flatMap((choice) => (choice?.length ? [choice.map(recurse)] : []));
  return {
    never: schema.never,
    description: schema.description,
    deprecated: schema.deprecated,
    type: schema.type,
    typeText: schema.typeText,
    default: schema.default,
    values: schema.literals?.map(allowedValue),
    range: schema.range,
    count: schema.count,
    tuple: schema.tuple?.map(recurse),
    each: schema.each && recurse(schema.each),
    keywords: schema.keywords,
    choices,
    opaque: (opaque ?? branches) && [...(opaque ?? []), ...(branches ?? [])].map((rule) => rawRuleOf(rule, reading)),
  };
}

function allowedValue({ value, comment, pattern }: Literal): AllowedValue {
  return comment || pattern ? withoutEmpty({ value, meaning: comment, pattern }) : { value };
}

/** With an alternative that takes anything, `contains` only names the entries that are known. */
function containsRule(schema: Schema | undefined, reading: Reading, recurse: Recurse): Shape | undefined {
  const alternatives = schema?.anyOf?.map(recurse) ?? [];
  const known = alternatives.filter((alternative) => phraseOf(alternative) !== '');
  if (known.length === alternatives.length || alternatives.some(({ opaque, never, type }) => opaque ?? never ?? type))
    return ruleOf(schema, 'contains', reading, recurse);
  return known.length > 0 ? { keywords: [{ kind: 'mayContain', shapes: known }] } : undefined;
}

function negationOf(schema: Schema | undefined, reading: Reading, recurse: Recurse): Shape | undefined {
  if (!schema) return undefined;
  const rule = ruleOf(schema.contains ?? schema, schema.contains ? 'notContains' : 'not', reading, recurse);
  return rule ?? { opaque: [rawRuleOf(schema, reading)] };
}

type NestingKind = Extract<ValueKeyword, { shape: Shape }>['kind'];

function ruleOf(schema: Schema | undefined, kind: NestingKind, reading: Reading, recurse: Recurse): Shape | undefined {
  if (!schema) return undefined;
  const shape = recurse(schema);
  if (shape.opaque) return { opaque: [rawRuleOf(schema, reading)] };
  return phraseOf(shape) === '' ? undefined : { keywords: [{ kind, shape }] };
}
