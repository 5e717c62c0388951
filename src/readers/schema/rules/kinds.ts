import { standardProperty } from '../../../model/standard.ts';
import { checkDepth } from '../limit.ts';
import { follow, type Reading } from '../reading.ts';
import { rootOf, type Schema } from '../source/schema.ts';
import type { Member } from './member.ts';

/** Names that are a node's in every binding, for schemas that only say `true` of them. */
const NODE_NAME = /@|^(?:ports?|endpoint|in-ports|out-ports|opp-table|mdio|fixed-link|panel-timing|display-timings)$/;

const DEEPEST_INCLUSION = 6;

/** Whether a schema describes a node, and not a property's value. */
export function isNodeSchema(schema: Schema, reading: Reading, depth = 0): boolean {
  if (schema.isObject || schema.properties || schema.patternProperties) return true;
  if (schema.required || schema.additional || schema.unevaluated) return !(schema.type || schema.literals);
  if (!(schema.ref || schema.allOf || schema.oneOf || schema.anyOf || schema.branches)) return false;
  let answer = reading.nodeSchemas.get(schema);
  if (answer === undefined) {
    checkDepth(depth, schema.file === reading.file ? schema.line : 1);
    reading.nodeSchemas.set(schema, false);
    answer = schema.type === undefined && includesNode(schema, reading, depth);
    reading.nodeSchemas.set(schema, answer);
  }
  return answer;
}

function includesNode(schema: Schema, reading: Reading, depth: number): boolean {
  const target = follow(schema, reading);
  const isWhole = target ? target === rootOf(target.file) : /\.ya?ml\/?#?$/.test(schema.ref?.text ?? '');
  if (isWhole) return !schema.count;
  const { allOf = [], oneOf = [], anyOf = [], branches = [] } = schema;
  const included = [target, ...allOf, ...oneOf, ...anyOf, ...branches.flatMap(({ met, unmet }) => [met, unmet])];
  return included.some((inner) => inner && isNodeSchema(inner, reading, depth + 1));
}

/** Whether a member is a child node, and not a property. */
export function isNodeMember({ name, isPattern, definitions }: Member, reading: Reading): boolean {
  const schemas = definitions.map(({ schema }) => schema).filter((schema) => isNodeSchema(schema, reading));
  if (schemas.length === 0) return NODE_NAME.test(name) && definitions.every(({ schema }) => saysNothing(schema));
  // Vendors give a standard property a `$ref` to the schema that describes it: `interrupts` to interrupts.yaml.
  if (isPattern || !standardProperty(name)?.type) return true;
  return schemas.some(({ isObject, properties, ref }) => isObject || properties || ref?.text.includes(','));
}

/** Whether a schema refuses a property. JSON Schema lets one pass the keywords that are about objects. */
export function insistsOnNode(schema: Schema, reading: Reading, depth = 0): boolean {
  if (schema.isObject || schema === rootOf(schema.file)) return true;
  const insists = (inner: Schema | undefined): boolean =>
    inner !== undefined && depth < DEEPEST_INCLUSION && insistsOnNode(inner, reading, depth + 1);
  const { allOf = [], oneOf, anyOf } = schema;
  reading.budget.spend(1);
  return [follow(schema, reading), ...allOf].some(insists) || ((oneOf ?? anyOf)?.every(insists) ?? false);
}

/** The two halves of a schema that allows either a node or a property. */
export function splitForms(schema: Schema, reading: Reading): { node: Schema; value: Schema } | undefined {
  const { file, line, endLine, description, type, typeText } = schema;
  if (schema.isObject && (type ?? typeText))
    return { node: schema, value: { file, line, endLine, description, type, typeText } };
  const oneOf = schema.oneOf ?? schema.anyOf;
  if (!oneOf || schema.isObject) return undefined;
  const nodes = oneOf.filter((form) => isNodeSchema(form, reading));
  const values = oneOf.filter((form) => form.type && !form.isObject);
  if (nodes.length === 0 || values.length === 0) return undefined;
  const choice = values.length > 1 ? { oneOf: values } : { allOf: values };
  return {
    node: { ...schema, oneOf: nodes, anyOf: schema.oneOf && schema.anyOf },
    value: { file, line, endLine, description, ...choice },
  };
}

/** Whether a schema sets no rule for a value. */
export function saysNothing(schema: Schema): boolean {
  const { type, typeText, ref, literals, range, count, tuple, each, contains, allOf, oneOf, anyOf } = schema;
  return !(
    type ||
    typeText ||
    ref ||
    literals ||
    range ||
    count ||
    tuple ||
    each ||
    contains ||
    allOf ||
    oneOf ||
    anyOf
  );
}
