import { expect, test } from 'vitest';
import { narrow } from '../../../model/narrow.ts';
import { child, read, row } from '../schema.test-support.ts';

const FAMILY = read(`
  properties:
    compatible:
      oneOf:
        - items: [{ enum: ['acme,a', 'acme,b'] }, { const: 'acme,base' }]
        - items: [{ const: 'acme,c' }, { const: 'acme,a' }, { const: 'acme,base' }]
        - pattern: '^acme,x[0-9]$'
    clock-names: { minItems: 1, items: [{ const: core }, { const: bus }] }
    resets: true
    leds:
      type: object
      properties:
        compatible: { enum: ['acme,red', 'acme,blue'] }
      if: { properties: { compatible: { const: 'acme,red' } } }
      then: { required: [label] }
  if: { properties: { compatible: { contains: { const: 'acme,a' } } } }
  then:
    required: [resets, leds]
    properties:
      clock-names: { minItems: 2 }
      vdd-supply: true
  else:
    properties:
      resets: false
      clock-names: { maxItems: 1 }
  unevaluatedProperties: false`);

test('without a choice, a rule reads in words', () => {
  expect(row(FAMILY, 'resets')).toMatchObject({
    presence: 'conditional',
    condition: 'Required for acme,a, acme,c. Not allowed with acme,b, ^acme,x[0-9]$',
  });
});

test('narrowing gives the table of one device, whose fallbacks count', () => {
  expect(row(FAMILY, 'clock-names', 'acme,b')).toMatchObject({ items: ['core'], count: { min: 1, max: 1 } });
  expect(row(FAMILY, 'clock-names', 'acme,c')).toMatchObject({ items: ['core', 'bus'], count: { min: 2, max: 2 } });
  const { presence, condition, cases } = row(FAMILY, 'resets', 'acme,c');
  expect([presence, condition, cases]).toEqual(['required', undefined, undefined]);
  expect(child(narrow(FAMILY, 'acme,c'), 'leds').presence).toBe('required');
});

test('a string that matches a pattern is narrowed as that pattern', () => {
  expect(narrow(FAMILY, 'acme,x7').narrowedTo).toBe('acme,x7');
  expect(row(FAMILY, 'resets', 'acme,x7').presence).toBe('forbidden');
});

test('in a closed node, what only another branch defines is not allowed', () => {
  expect(['acme,a', 'acme,b'].map((name) => row(FAMILY, 'vdd-supply', name).presence)).toEqual([
    'optional',
    'forbidden',
  ]);
});

test('a fallback gets only what is true of all the devices that have it', () => {
  expect(row(FAMILY, 'resets', 'acme,base').condition).toBe('Required for acme,a, acme,c. Not allowed with acme,b');
  expect(row(FAMILY, 'clock-names', 'acme,base').count).toEqual({ min: 1, max: 2 });
});

test("a child's compatible narrows the child, and leaves its parent alone", () => {
  const narrowed = narrow(FAMILY, 'acme,red');
  expect(child(narrowed, 'leds').properties.find(({ name }) => name === 'label')?.presence).toBe('required');
  expect(row(narrowed, 'resets').presence).toBe('conditional');
});

test('a long list of devices is cut short, or told by its exceptions', () => {
  const strings = (count: number) => Array.from({ length: count }, (_, index) => `d${index}`).join(', ');
  const conditionFor = (count: number) =>
    row(
      read(`properties: { compatible: { enum: [${strings(20)}] } }
if: { properties: { compatible: { enum: [${strings(count)}] } } }
then: { required: [reg] }`),
      'reg',
    ).condition;
  expect(conditionFor(8)).toBe('Required for d0, d1, d2 and 5 more');
  expect(conditionFor(19)).toBe('Required, except for d19');
});

test('rules about other properties stay in words', () => {
  const binding = read(`
    properties: { mode: true, a: true, b: true, clocks: { minItems: 1, maxItems: 3 } }
    required: [mode]
    dependencies:
      clocks: [clock-names]
      a: { not: { required: [b] } }
    if: { properties: { mode: { const: 2 } } }
    then: { properties: { clocks: { minItems: 3 } } }
    else: { required: [a] }`);
  expect(row(binding, 'clock-names')).toMatchObject({
    presence: 'conditional',
    condition: 'Required when clocks is set',
  });
  expect(row(binding, 'b')).toMatchObject({ presence: 'optional', condition: 'Not allowed when a is set' });
  expect(row(binding, 'a').condition).toBe('Required unless mode is 2');
  expect(row(binding, 'clocks').constraints).toEqual(['When mode is 2: 3 entries']);
});

test('a test of a value says that it also passes where the property is absent', () => {
  const binding = read('if: { properties: { mode: { const: 2 } } }\nthen: { required: [a] }');
  expect(row(binding, 'a').condition).toBe('Required when mode is 2 (or absent)');
});

test('a rule that asks for an optional compatible is not taken for certain', () => {
  const binding = read(`
    properties: { compatible: { const: mac } }
    if: { required: [compatible], properties: { compatible: { const: mac } } }
    then: { required: [a] }`);
  expect([row(binding, 'a').condition, row(binding, 'a', 'mac').presence]).toEqual(['Required for mac', 'required']);
});

test('alternatives say what is needed in place of each other', () => {
  const binding = read('oneOf: [{ required: [reg, a] }, { required: [reg, b, c] }]\nnot: { required: [x, y] }');
  expect(binding.nodes[0]?.constraints).toEqual(['Not allowed together: x and y', 'Needs exactly one of: a; b and c']);
  expect(row(binding, 'a').condition).toBe('Required unless the node has b and c');
  expect(row(binding, 'reg').presence).toBe('required');
});

test('a schema that both branches include always applies', () => {
  const binding = read('if: { required: [a] }\nthen: { $ref: b.yaml }\nelse: { $ref: b.yaml }', {
    'dev/b': 'properties: { b: { const: 1 } }\nrequired: [b]',
  });
  expect(row(binding, 'b')).toMatchObject({ presence: 'required', values: [{ value: 1 }] });
});

test('a branch closes a child only for its own devices', () => {
  const binding = read(`
    properties:
      compatible: { enum: [a, b] }
      bus: { type: object }
    if: { properties: { compatible: { const: a } } }
    then: { properties: { bus: { properties: { x: true }, unevaluatedProperties: false } } }`);
  expect(child(narrow(binding, 'b'), 'bus').properties).toMatchObject([{ name: 'x', presence: 'optional' }]);
});

test('a rule for a device that the binding does not list is kept as YAML', () => {
  const rule = 'if: { properties: { compatible: { const: z } } }\nthen: { required: [reg] }';
  expect(read(`properties: { compatible: { const: a } }\n${rule}`).nodes[0]?.rules).toEqual([
    { yaml: rule, line: 2, source: { file: 'dev/acme,dev.yaml', line: 2, endLine: 3 } },
  ]);
});

test('a string with two chains gets the rules of each in words', () => {
  const binding = read(`
    properties:
      compatible: { oneOf: [{ enum: [a, b] }, { items: [{ const: a }, { const: gpu }] }] }
    if: { properties: { compatible: { contains: { const: gpu } } } }
    then: { required: [clock-names], properties: { clock-names: { const: mem } } }`);
  expect(row(binding, 'clock-names').condition).toBe('Required for some forms of a');
  expect(row(binding, 'clock-names', 'a')).toMatchObject({
    condition: 'Required when compatible is "a", "gpu"',
    constraints: ['When compatible is "a", "gpu": 1 entry: mem'],
  });
});
