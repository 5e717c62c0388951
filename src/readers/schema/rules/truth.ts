import { type Condition, join, negate, type Truth } from '../../../model/rules/condition.ts';
import { testPhrase } from '../../../model/rules/sentences.ts';
import { follow, type Reading } from '../reading.ts';
import { shapeOf } from '../shape-of.ts';
import { type Schema, sourceOf } from '../source/schema.ts';
import type { Chain } from './chain.ts';
import { chainPasses } from './chain-test.ts';

/** What is known of the node that a test is put to. */
interface Known {
  chain?: Chain;
  required: ReadonlySet<string>;
}

const DEEPEST_TEST = 8;

/** Whether a node passes the schema of an `if`, or else the condition that this depends on. */
export function truthOf(test: Schema, known: Known, reading: Reading, depth = 0): Truth {
  reading.budget.spend(1);
  if (test.never) return false;
  if (test.branches || test.opaque || test.additional?.never || depth > DEEPEST_TEST) return opaque(test);
  const recurse = (inner: Schema): Truth => truthOf(inner, known, reading, depth + 1);
  const onCompatible = test.properties?.get('compatible');
  const answer =
    onCompatible && known.chain && (known.chain.length === 0 || chainPasses(onCompatible, known.chain, reading));
  if (answer === false) return false;
  const target = follow(test, reading);
  const truths = [...(test.allOf ?? []), ...(target ? [target] : [])].map(recurse);
  for (const name of test.required?.keys() ?? []) {
    if (name === 'compatible' && known.chain) truths.push(known.chain.length > 0);
    else if (!known.required.has(name) && !test.properties?.has(name)) truths.push({ kind: 'present', name });
  }
  for (const [name, schema] of test.properties ?? []) {
    const isPresent = known.required.has(name) || (test.required?.has(name) ?? false);
    if (!(schema === onCompatible && answer)) truths.push(propertyTruth(name, schema, isPresent, reading));
  }
  for (const [pattern, schema] of test.patternProperties ?? [])
    truths.push(schema.never ? negate({ kind: 'matching', pattern }) : opaque(schema));
  if (test.not) truths.push(negate(recurse(test.not)));
  for (const choice of [test.oneOf, test.anyOf]) if (choice) truths.push(join(choice.map(recurse), 'any'));
  return join(truths, 'all');
}

function opaque(test: Schema): Condition {
  return { kind: 'opaque', source: sourceOf(test) };
}

/** A test of a value also passes where the property is absent, unless something requires it. */
function propertyTruth(name: string, schema: Schema, isPresent: boolean, reading: Reading): Truth {
  const isSet: Condition = { kind: 'present', name };
  if (schema.never) return negate(isSet);
  if (schema.literals?.[0]?.value === true) return isSet;
  const truth = valueTruth(name, schema, reading);
  if (truth === true) return isPresent ? isSet : true;
  if (truth === false || truth.kind !== 'value' || isPresent || /^(?:compatible|\$nodename)$/.test(name)) return truth;
  return { ...truth, orAbsent: true };
}

function valueTruth(name: string, schema: Schema, reading: Reading): Truth {
  if (schema.properties || schema.required || schema.patternProperties) return opaque(schema);
  if (schema.not) return negate(valueTruth(name, schema.not, reading));
  const shape = shapeOf(schema.contains ?? schema, reading);
  if (shape.opaque) return opaque(schema);
  return testPhrase(shape) === '' || { kind: 'value', name, contains: schema.contains && true, shape };
}
