import type { Truth } from '../../model/rules/condition.ts';
import type { Reading } from './reading.ts';
import { truthOf } from './rules/truth.ts';
import { rootOf, type Schema, type SchemaFile } from './source/schema.ts';

/** The test by which the validator picks a binding's nodes, where it does not go by the compatibles that it lists. */
export function selectOf(reading: Reading): Truth | undefined {
  const test = reading.file.select ?? byNodeName(reading.file);
  return test && truthOf(test, { required: new Set() }, reading);
}

/** A binding without `compatible` applies to every node that has its `$nodename`. */
function byNodeName(file: SchemaFile): Schema | undefined {
  const { properties } = rootOf(file);
  const name = properties?.get('$nodename');
  if (!name?.written || properties?.has('compatible') || file.fault || file.incomplete) return undefined;
  return { file, line: name.line, endLine: name.endLine, properties: new Map([['$nodename', name]]) };
}
