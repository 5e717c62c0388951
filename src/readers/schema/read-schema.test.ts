import { expect, test } from 'vitest';
import { createSchemaReader } from './read-schema.ts';
import { documentOf, names, read, row } from './schema.test-support.ts';

const COMMON = `
  properties:
    acme,width: { $ref: '/schemas/types.yaml#/definitions/uint32', description: Bus width., maximum: 64, default: 8 }
    acme,turbo: { type: boolean }
  required: ['acme,width']`;

test('front matter and examples keep their words and their lines', () => {
  const binding = read(`
    # SPDX-License-Identifier: (MIT OR BSD-2-Clause)
    %YAML 1.2
    ---
    title: Acme
      device
    maintainers:
      - Acme <dev@example.org>
    description:
      It has two parts, see ../bus/acme-bus.txt.

      - one
      - two
    examples:
      - |
        dev {

            reg = <1>;
        };`);
  expect(binding).toMatchObject({
    title: 'Acme device',
    license: 'MIT OR BSD-2-Clause',
    maintainers: ['Acme <dev@example.org>'],
    description: 'It has two parts, see ../bus/acme-bus.txt.\n\n- one\n- two',
    examples: [{ code: 'dev {\n\n    reg = <1>;\n};', line: 15 }],
    references: [{ text: '../bus/acme-bus.txt', line: 9, kind: 'mentions' }],
    diagnostics: [],
  });
});

test.each([
  '/schemas/bus/common.yaml#',
  '../bus/common.yaml',
  'http://devicetree.org/schemas/bus/common.yaml#',
  '/schemas/bus/common.yaml/#',
])('a $ref to %s brings in that schema', (ref) => {
  const binding = read(`$ref: ${ref}`, { 'bus/common': COMMON });
  expect(row(binding, 'acme,width')).toMatchObject({ presence: 'required', inheritedFrom: 'bus/common' });
  expect(row(binding, 'acme,width').line).toBeUndefined();
  expect(binding.references).toEqual([{ text: ref, line: 1, kind: 'extends', target: 'bus/common' }]);
});

test('own and inherited facts make one row, without a default that the binding rules out', () => {
  const binding = read('$ref: common.yaml\nproperties:\n  acme,width: { minimum: 16 }', { 'dev/common': COMMON });
  expect(row(binding, 'acme,width')).toEqual({
    name: 'acme,width',
    line: 3,
    sources: {
      description: [{ file: 'dev/common.yaml', line: 2 }],
      presence: [{ file: 'dev/common.yaml', line: 4 }],
      range: [
        { file: 'dev/acme,dev.yaml', line: 3 },
        { file: 'dev/common.yaml', line: 2 },
      ],
      type: [{ file: 'dev/common.yaml', line: 2 }],
    },
    presence: 'required',
    type: 'uint32',
    typeFrom: 'stated',
    range: { min: 16, max: 64 },
    description: 'Bus width.',
    inheritedFrom: 'dev/common',
  });
});

test('additionalProperties: false leaves out the inherited properties that the binding does not list', () => {
  const rows = (closing: string) => names(read(`$ref: common.yaml\n${closing}`, { 'dev/common': COMMON }).nodes[0]);
  expect(rows('additionalProperties: false')).toEqual(['acme,width']);
  expect(rows('unevaluatedProperties: false')).toEqual(['acme,width', 'acme,turbo']);
});

test("a $ref reaches into another file's properties, also to a name with a #", () => {
  const binding = read("properties:\n  '#a-cells':\n    $ref: b.yaml#/properties/#b-cells", {
    'dev/b': "properties:\n  '#b-cells': { const: 3 }",
  });
  expect(row(binding, '#a-cells').values).toEqual([{ value: 3 }]);
});

test('a folder given alone finds its own files by their absolute paths', () => {
  const own = documentOf('a', '$id: http://devicetree.org/schemas/bus/a.yaml#\n$ref: /schemas/bus/common.yaml#');
  expect(createSchemaReader([own, documentOf('common', COMMON)])(own).references?.[0]?.target).toBe('common');
});

test('schemas that refer to each other end', () => {
  const binding = read('$ref: b.yaml\nproperties: { a: { $ref: "#/properties/a" } }', {
    'dev/b': '$ref: acme,dev.yaml\nproperties: { b: true }',
  });
  expect(names(binding.nodes[0])).toEqual(['a', 'b']);
});

test.each(['missing.yaml#', '../../../etc/passwd', 'https://example.org/a.yaml', '#/$defs/missing'])(
  'a $ref to %s is reported, and leaves the node open',
  (ref) => {
    const binding = read(`unevaluatedProperties: false\n$ref: "${ref}"`);
    expect(binding.diagnostics).toMatchObject([{ code: 'unresolved-reference', line: 2 }]);
    expect(binding.nodes[0]?.open).toBe(true);
  },
);

test("Bindery's summary stands in for a core schema, and the real one replaces it", () => {
  const yaml = '$ref: /schemas/i2c/i2c-controller.yaml#\nunevaluatedProperties: false';
  const without = read(yaml);
  expect(without.diagnostics).toEqual([]);
  expect(without.nodes[0]?.open).toBeUndefined();
  expect(row(without, '#size-cells').values).toEqual([{ value: 0 }]);
  const withCore = read(yaml, { 'i2c/i2c-controller': 'properties: { real: true }' });
  expect(names(withCore.nodes[0])).toEqual(['real']);
  expect(withCore.nodes[0]?.open).toBeUndefined();
});

test('reading a document touches the text of no document that it does not refer to', () => {
  const [own, other] = [documentOf('a', '$ref: b.yaml'), documentOf('c', '')];
  Object.defineProperty(other, 'text', { get: () => expect.unreachable() });
  expect(names(createSchemaReader([own, documentOf('b', COMMON), other])(own).nodes[0])).toHaveLength(2);
});

test('two readings share no rows', () => {
  const documents = [documentOf('a', '$ref: c.yaml'), documentOf('b', '$ref: c.yaml'), documentOf('c', COMMON)];
  const [a, b] = documents.map(createSchemaReader(documents)).map(({ nodes }) => nodes[0]?.properties[0]);
  expect(a).toEqual(b);
  expect(a).not.toBe(b);
});

test('names of the language are just names', () => {
  const binding = read('properties: { __proto__: true, constructor: true }\nrequired: [toString]');
  expect(names(binding.nodes[0])).toEqual(['__proto__', 'constructor', 'toString']);
});

test('aliases and merge keys are expanded', () => {
  const binding = read('properties:\n  a: &one { const: 1 }\n  b: *one\n  c: { <<: *one, default: 1 }');
  expect(row(binding, 'b')).toMatchObject({ line: 3, values: [{ value: 1 }] });
  expect(row(binding, 'c')).toMatchObject({ default: 1, values: [{ value: 1 }] });
});
