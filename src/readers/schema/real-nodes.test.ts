// What the validator takes a node to be, where a schema alone does not say it.

import { describe, expect, test } from 'vitest';
import { entryFor, narrow } from '../../model/narrow.ts';
import { child, names, read, row, rowOf } from './schema.test-support.ts';

const presences = (node) => Object.fromEntries(node.properties.map(({ name, presence }) => [name, presence]));
const ifIs = (name) => `{ properties: { compatible: { contains: { const: '${name}' } } } }`;

describe('the core', () => {
  test('gives a PCI host its required rows', () => {
    const binding = read("$ref: '/schemas/pci/pci-host-bridge.yaml#'");
    expect(presences(binding.nodes[0])).toMatchObject({
      device_type: 'required',
      ranges: 'required',
      '#address-cells': 'required',
      '#size-cells': 'required',
      'bus-range': 'optional',
    });
    expect(row(binding, '#address-cells').values).toEqual([{ value: 3 }]);
  });

  test("gives an I2C controller its rows, and requires a device's address", () => {
    const [node] = read("$ref: '/schemas/i2c/i2c-controller.yaml#'").nodes;
    expect(names(node)).toEqual(expect.arrayContaining(['multi-master', 'clock-frequency', 'scl-gpios']));
    expect(presences(node.children.find(({ pattern }) => pattern?.includes('@'))).reg).toBe('required');
  });

  test('requires what a required property needs on any node, and else says when it does', () => {
    const binding = read(`
      properties: { resets: true, reset-names: true, dmas: true, dma-names: true }
      required: [reset-names]`);
    expect(row(binding, 'resets').presence).toBe('required');
    expect(row(binding, 'dmas')).toMatchObject({ presence: 'optional', condition: 'Required when dma-names is set' });
  });
});

describe('a name is forbidden where the validator refuses it', () => {
  const CLOSED = `
    properties:
      compatible: { enum: ['acme,a', 'acme,b'] }
      clocks: true
    if: ${ifIs('acme,a')}
    then:
      properties: { 'acme,turbo': { type: boolean }, assigned-clocks: { maxItems: 1 } }`;

  test('as in a branch that additionalProperties does not see', () => {
    const binding = read(`${CLOSED}\n    additionalProperties: false`);
    expect(row(binding, 'acme,turbo', 'acme,a').presence).toBe('forbidden');
    expect(row(binding, 'assigned-clocks', 'acme,a').presence).toBe('optional');
    expect(binding.diagnostics).toMatchObject([{ code: 'unusable-property', line: 6 }]);
  });

  test('but not in one that unevaluatedProperties does', () => {
    const binding = read(`${CLOSED}\n    unevaluatedProperties: false`);
    expect(['acme,a', 'acme,b'].map((name) => row(binding, 'acme,turbo', name).presence)).toEqual([
      'optional',
      'forbidden',
    ]);
  });

  test('and children that a pattern forbids are children', () => {
    const binding = read(`
      properties:
        compatible: { enum: ['acme,a', 'acme,b'] }
      patternProperties:
        '^rail[1-4]$': { type: object }
      if: ${ifIs('acme,b')}
      then:
        patternProperties: { '^rail[3-4]$': false }`);
    const [node] = narrow(binding, 'acme,b').nodes;
    expect(names(node)).toEqual(['compatible']);
    expect(node.children.map(({ pattern, presence }) => [pattern, presence])).toEqual([
      ['^rail[1-4]$', 'optional'],
      ['^rail[3-4]$', 'forbidden'],
    ]);
  });
});

describe('a child', () => {
  test('has the rows of every pattern that takes its name', () => {
    const binding = read(`
      properties:
        rail-cpu: { type: object, properties: { boost: true } }
      patternProperties:
        '^rail-': { type: object, properties: { floor: true }, required: [floor] }`);
    expect(presences(child(binding, 'rail-cpu'))).toEqual({ boost: 'optional', floor: 'required' });
  });

  test("has the compatibles that its parent's allows", () => {
    const binding = read(`
      properties:
        compatible: { enum: ['acme,a', 'acme,b'] }
        lane: { type: object, properties: { compatible: { enum: ['acme,a-lane', 'acme,b-lane'] } } }
      if: ${ifIs('acme,a')}
      then: { properties: { lane: { properties: { compatible: { const: 'acme,a-lane' } } } } }`);
    const { children } = narrow(binding, 'acme,a').nodes[0];
    expect(children).toMatchObject([{ presence: 'optional', properties: [{ values: [{ value: 'acme,a-lane' }] }] }]);
  });

  test('of a branch that does not apply goes on narrowing', () => {
    const binding = read(`
      properties:
        compatible: { enum: ['acme,a', 'acme,b'] }
      if: ${ifIs('acme,a')}
      then: { properties: { left: { type: object } } }
      else: { properties: { right: { type: object } } }
      additionalProperties: true`);
    const childrenFor = (name) => narrow(binding, name).nodes[0].children.map((each) => each.name);
    expect([childrenFor('acme,a'), childrenFor('acme,b')]).toEqual([['left'], ['right']]);
  });
});

test('a binding documents the strings that only its select names', () => {
  const binding = read(`select: ${ifIs('acme,picked')}\nproperties: { reg: true }`);
  expect(entryFor(binding, 'acme,picked')).toMatchObject({ selected: true });
});

test.each([
  ['acme,link-bps', 'true', { type: 'uint32' }],
  ['acme,use-ms', '{ type: boolean }', { type: 'flag', unit: undefined }],
  ['caption', '{ description: "Deprecated, use label." }', { deprecated: true }],
])('%s: %s gives %j', (name, schema, facts) => {
  const found = rowOf(name, schema);
  for (const [fact, value] of Object.entries(facts)) expect(found[fact]).toBe(value);
});

test('a pattern for supplies is a phandle', () => {
  expect(read("patternProperties: { '^vin[1-3]-supply$': true }").nodes[0].properties[0].type).toBe('phandle');
});
