import { expect, test } from 'vitest';
import { read, row, rowOf } from './schema.test-support.ts';

test.each([
  ['{ items: [{ const: core }, { const: bus }] }', { min: 2, max: 2 }],
  ['{ minItems: 1, items: [{ const: core }, { const: bus }] }', { min: 1, max: 2 }],
  ['{ maxItems: 3 }', { min: 3, max: 3 }],
  ['{ minItems: 2, items: { enum: [a, b] } }', { min: 2 }],
  ['{ const: core }', { min: 1, max: 1 }],
])('%s has the count that dt-schema implies', (schema, count) => {
  expect(rowOf('clock-names', schema).count).toEqual(count);
});

test('names are bare items, and what the schema says of them goes with the values', () => {
  expect(rowOf('dma-names', '{ items: [{ const: rx, description: Receive }, { enum: [tx, both] }] }')).toMatchObject({
    items: ['rx', 'tx or both'],
    values: [{ value: 'rx', meaning: 'Receive' }, { value: 'tx' }, { value: 'both' }],
  });
});

test('the cells of an entry are told one by one', () => {
  const syscon = rowOf(
    'syscon',
    '{ items: [{ items: [{ description: The block }, { description: Offset, maximum: 9 }] }] }',
  );
  expect(syscon.constraints).toEqual(['The entry has 2 cells', 'Cell 1: The block', 'Cell 2: Offset (at most 9)']);
});

test('a choice of single values is one list, with their meanings', () => {
  expect(rowOf('mode', '{ oneOf: [{ const: 0, description: Off }, { enum: [1, 2] }] }').values).toEqual([
    { value: 0, meaning: 'Off' },
    { value: 1 },
    { value: 2 },
  ]);
});

test('a choice of lists reads as sentences', () => {
  expect(rowOf('reset-names', '{ oneOf: [{ const: all }, { items: [{ const: a }, { const: b }] }] }')).toMatchObject({
    count: { min: 1, max: 2 },
    constraints: ['Either 1 entry: all', 'Or 2 entries: a, b'],
  });
});

test('a sentence does not take the first entries of a list for all of them', () => {
  const windows = '{ items: { minItems: 3, maxItems: 4, additionalItems: true, items: [{ enum: [1, 2] }] } }';
  expect(rowOf('windows', `{ oneOf: [{ maxItems: 1 }, ${windows}] }`).constraints).toEqual([
    'Either 1 entry',
    'Or each entry has 3 to 4 cells, starting with 1 or 2',
  ]);
});

test('a choice of types claims neither', () => {
  const bias = rowOf('bias', '{ oneOf: [{ type: boolean }, { $ref: "types.yaml#/definitions/uint32" }] }');
  expect([bias.type, bias.typeText, bias.constraints]).toEqual([undefined, 'flag or uint32', undefined]);
});

test.each([
  ['vdd-supply', 'true', 'phandle', undefined],
  ['reset-gpios', '{ maxItems: 1 }', 'phandle-array', undefined],
  ['settle-ms', '{ default: 5 }', 'uint32', 'ms'],
  ['steps-microvolt', '{ maxItems: 4 }', 'int32-array', 'µV'],
])('the name %s fixes the type', (name, schema, type, unit) => {
  const found = rowOf(name, schema);
  expect([found.type, found.typeFrom, found.unit]).toEqual([type, 'standard', unit]);
});

test('a standard property without a description gets ours, marked as such', () => {
  expect(rowOf('reg', 'true').descriptionFrom).toBe('standard');
  expect(rowOf('reg', '{ description: Its window }').descriptionFrom).toBeUndefined();
});

test('rules with no field of their own become sentences', () => {
  const schema = '{ multipleOf: 4, uniqueItems: true, maximum: 0xffffffffffffffff, not: { contains: { const: 8 } } }';
  expect(rowOf('size', schema).constraints).toEqual([
    'No entry is 8',
    'A multiple of 4',
    'No entry twice',
    'At most 0xffffffffffffffff',
  ]);
});

test('a comment beside a value is its meaning', () => {
  const binding = read(`
    properties:
      edge:
        enum:
          - 0 # Falling, which is
              # the default
          # Rising
          - 1`);
  expect(row(binding, 'edge').values).toEqual([
    { value: 0, meaning: 'Falling, which is the default' },
    { value: 1, meaning: 'Rising' },
  ]);
});

test('a rule too odd for words is kept as YAML', () => {
  const binding = read('properties:\n  isa:\n    if: { contains: { const: d } }\n    then: { contains: { const: f } }');
  expect(binding.nodes[0]?.rules).toEqual([
    {
      property: 'isa',
      line: 3,
      source: { file: 'dev/acme,dev.yaml', line: 3, endLine: 4 },
      yaml: 'if: { contains: { const: d } }\nthen: { contains: { const: f } }',
    },
  ]);
});

test('a `required` that slipped into a property does not make it a node', () => {
  const binding = read('properties:\n  function: { enum: [gpio], required: [pins] }');
  expect(row(binding, 'function').values).toEqual([{ value: 'gpio' }]);
  expect(binding.nodes[0]?.rules).toMatchObject([{ property: 'function', line: 2 }]);
});

test.each([
  ['wakeup-source', 'true', 'flag'],
  ['wakeup-source', '{ maxItems: 2 }', undefined],
  ['acme,select-gpio', '{ maxItems: 1 }', 'phandle-array'],
  ['acme,select-gpio', '{ maximum: 7 }', undefined],
  ['acme,nr-gpio', 'true', undefined],
  ['cache-unified', 'true', 'flag'],
  ['d-cache-size', 'true', 'uint32'],
])('%s: %s has the type %s', (name, schema, type) => {
  expect(rowOf(name, schema).type).toBe(type);
});

test("a definition's description follows the property's own", () => {
  const binding = read(`
    $defs: { channel: { description: A queue and its user. } }
    properties: { tx: { $ref: '#/$defs/channel', description: For sending. } }`);
  expect(row(binding, 'tx').description).toBe('For sending.\n\nA queue and its user.');
});

test('names that are only known are not told as needed', () => {
  expect(rowOf('clock-names', '{ contains: { anyOf: [{ enum: [a, b] }, true] } }').constraints).toEqual([
    'An entry may be a or b, among others',
  ]);
});

test('a rule that nothing can satisfy says so', () => {
  const binding = read(`
    properties: { reg: { maxItems: 2 } }
    if: { required: [engine] }
    then: { properties: { reg: { maxItems: 1 } } }`);
  expect(row(binding, 'reg').constraints).toEqual([
    'When engine is set: no value is valid, as the schema then also asks for at most 1 entry',
  ]);
});
