import { describe, expect, test } from 'vitest';
import { catalogOfFiles, parsed } from '../../catalog/catalog.test-support.ts';
import { queriesOf } from '../../catalog/queries.ts';
import { otherSchemasOf } from '../../checks/node/other-schemas.ts';
import { read } from '../../readers/schema/schema.test-support.ts';
import { parseDts } from '../parse.ts';
import { descendants } from '../tree.ts';
import { skeletonNode } from './skeleton.ts';

const required = (name, facts = {}) => ({ name, presence: 'required', ...facts });
const node = (properties, rest = {}) => ({ role: 'main', properties, children: [], ...rest });
const binding = (nodes, rest = {}) => ({ compatibles: [{ name: 'acme,adc' }], nodes, examples: [], ...rest });
const lineFor = (property) =>
  skeletonNode(binding([node([property])]))
    .split('\n')[2]
    .trim();

test('a skeleton has the fallbacks, the required properties and the required children', () => {
  const port = node([required('reg')], { role: 'child', name: 'port@1', presence: 'required' });
  const { nodeRules } = read('oneOf: [{required: [a]}, {required: [b]}]').nodes[0];
  const adc = node(
    [
      required('clocks', { type: 'phandle-array' }),
      required('clock-names', { type: 'string-array', items: ['core', 'bus'] }),
      { name: 'label', presence: 'optional' },
      required('reg'),
      required('name'),
      required('compatible'),
    ],
    { children: [port, { ...port, name: 'extra', presence: 'optional' }], nodeRules },
  );
  const compatibles = [{ name: 'acme,adc-v2', fallbacks: ['acme,adc'] }];
  const examples = [{ code: 'adc0: adc@4000 { compatible = "acme,adc-v2"; };' }];
  expect(skeletonNode(binding([adc], { compatibles, examples }))).toBe(`adc@UNIT_ADDRESS {
\tcompatible = "acme,adc-v2", "acme,adc";
\treg = <ADDRESS_AND_SIZE>;
\tclocks = <&CLOCK SPECIFIER>, /* core */
\t         <&CLOCK SPECIFIER>; /* bus */
\tclock-names = "core", "bus";
\ta = VALUE; /* type not stated; a flag takes no value */
\t/* In place of a: b */

\tport@1 {
\t\treg = <1>;
\t};
};
`);
});

test.each([
  [{ type: 'flag' }, 'a;'],
  [{ type: 'uint32', values: [{ value: 2 }] }, 'a = <2>;'],
  [{ type: 'int32', range: { min: -1, max: -1 } }, 'a = <(-1)>;'],
  [{ type: 'string', values: [{ value: 'pci' }] }, 'a = "pci";'],
  [{ type: 'string', values: [{ value: 'x' }, { value: 'y' }] }, 'a = "x"; /* one of: "x", "y" */'],
  [{ type: 'string-array', values: [{ value: 'x' }, { value: 'y' }] }, 'a = "x"; /* entries from: "x", "y" */'],
  [{ type: 'uint32', values: [{ value: 1, meaning: 'deprecated' }, { value: 2 }] }, 'a = <2>; /* one of: 1, 2 */'],
  [{ type: 'string', values: [{ value: '^x', pattern: true }] }, 'a = STRING;'],
  [{ type: 'string-array', items: ['rx, tx or both'] }, 'a = "rx"; /* rx, tx or both */'],
  [{ type: 'string-array', items: ['any'] }, 'a = STRING; /* any */'],
  [{ range: { min: 1 } }, 'a = <NUMBER>;'],
  [{ type: 'uint8', range: { min: 1, max: 8 }, unit: 'ms', default: 4 }, 'a = /bits/ 8 <NUMBER>; /* 1 to 8 ms */'],
  [{ type: 'string-array', items: ['core', 'bus'], count: { min: 1, max: 2 } }, 'a = "core";'],
  [{ type: 'phandle' }, 'a = <&NODE>;'],
  [{}, 'a = VALUE; /* type not stated; a flag takes no value */'],
])('only a value that the binding names is filled in: %j', (facts, line) => {
  expect(lineFor(required('a', facts))).toBe(line);
});

test('what is required follows the compatible', () => {
  const resets = {
    name: 'resets',
    presence: 'conditional',
    cases: [{ compatibles: ['acme,b'], presence: 'required' }],
  };
  const adc = binding([node([resets])], { compatibles: [{ name: 'acme,a' }, { name: 'acme,b' }] });
  expect(skeletonNode(adc, 'acme,a')).not.toContain('resets');
  expect(skeletonNode(adc, 'acme,b')).toContain('resets');
});

test("a child's compatible, or a later main node's, gives that node", () => {
  const led = node([required('color', { type: 'uint32' })], { role: 'child', name: 'led@N' });
  const first = node([required('compatible', { line: 3 }), required('first')], { children: [led] });
  const second = node([required('compatible', { line: 20 }), required('second', { type: 'flag' })]);
  const compatibles = [
    { name: 'acme,a', line: 3 },
    { name: 'acme,led', line: 9, node: 'led@N' },
    { name: 'acme,b', line: 21 },
  ];
  const both = binding([first, second], { compatibles });
  expect(skeletonNode(both, 'acme,led')).toBe(
    'led@UNIT_ADDRESS {\n\tcompatible = "acme,led";\n\tcolor = <NUMBER>;\n};\n',
  );
  expect(skeletonNode(both, 'acme,b')).toBe('NODE_NAME {\n\tcompatible = "acme,b";\n\tsecond;\n};\n');
});

test('a pattern is a placeholder until a string is chosen', () => {
  const eeprom = binding([node([])], { compatibles: [{ name: '^acme,e[0-9]+$', match: 'pattern' }] });
  expect(skeletonNode(eeprom)).toContain('compatible = STRING /* ^acme,e[0-9]+$ */;');
  expect(skeletonNode(eeprom, 'acme,e64')).toContain('compatible = "acme,e64";');
});

test("a binding's words cannot break out of a string or a comment", () => {
  const attack = '"; */ evil { }; /*\n';
  const rows = [required(attack), required('a', { values: [{ value: attack }] }), required('b', { items: [attack] })];
  const { root, errors } = parseDts(skeletonNode(binding([node(rows, { name: attack })]), attack));
  expect(errors).toEqual([]);
  expect(descendants(root).map(({ name }) => name)).toEqual(['', 'NODE_NAME']);
});

const skeletonOf = (rows) =>
  skeletonNode(read(`properties: ${JSON.stringify(rows)}\nrequired: [${Object.keys(rows)}]`));
const list = (...names) => ({ items: names.map((name) => ({ const: name, description: `The ${name} (main); one` })) });

test('a list is as long as its names, and the names as long as their list', () => {
  const text = skeletonOf({
    clocks: { minItems: 1, maxItems: 3 },
    'clock-names': list('core', 'bus'),
    dmas: { maxItems: 2 },
    'dma-names': { minItems: 1, ...list('rx', 'tx') },
  });
  expect(text.match(/&CLOCK/g)).toHaveLength(2);
  expect(text).toContain('dma-names = "rx", "tx";');
});

test('of several lists of names, the first is written', () => {
  const text = skeletonOf({
    clocks: { minItems: 2, maxItems: 3 },
    'clock-names': { oneOf: [list('core', 'ref', 'bus'), list('core', 'bus')] },
  });
  expect(text).toContain('clock-names = "core", "ref", "bus";');
  expect(text.match(/&CLOCK/g)).toHaveLength(3);
});

test('a required port comes with its endpoint', () => {
  const endpoint = node([required('lanes', { type: 'uint32' })], {
    role: 'child',
    name: 'endpoint',
    presence: 'optional',
  });
  const port = node([], { role: 'child', name: 'port', presence: 'required', children: [endpoint] });
  expect(skeletonNode(binding([node([], { children: [port] })]))).toContain('endpoint {\n\t\t\tlanes = <NUMBER>;');
});

test('a standard list that a binding calls a phandle still gets a place for its specifier', () => {
  expect(lineFor(required('iommus', { type: 'phandle' }))).toContain('SPECIFIER>');
  expect(lineFor(required('acme,peer', { type: 'phandle' }))).toBe('acme,peer = <&NODE>;');
});

describe('a node to copy', () => {
  const copied = (yaml) => skeletonNode(read(`properties:\n  compatible: { const: 'acme,dev' }\n${yaml}`), 'acme,dev');
  const nodesIn = (code) =>
    descendants(parseDts(code).root).map(({ name, properties }) => [
      name,
      properties.map((each) => each.name).join(' '),
    ]);

  test('has the cell counts of its ports, and the number and endpoint of each', () => {
    const port = "{ $ref: '/schemas/graph.yaml#/properties/port' }";
    const code = copied(`  ports:
    $ref: /schemas/graph.yaml#/properties/ports
    properties: { port@0: ${port}, port@1: ${port} }
    required: [port@0, port@1]
required: [ports]`);
    expect(nodesIn(code).slice(2)).toEqual([
      ['ports', '#address-cells #size-cells'],
      ['port@0', 'reg'],
      ['endpoint', 'remote-endpoint'],
      ['port@1', 'reg'],
      ['endpoint', 'remote-endpoint'],
    ]);
    expect(code).toMatch(/#address-cells = <1>;\s+#size-cells = <0>;[\s\S]*reg = <1>;/);
  });

  test('has what its required properties need in turn', () => {
    const code = copied('  a: true\n  b: true\n  c: true\nrequired: [a]\ndependencies: { a: [b] }');
    expect(nodesIn(code)[1][1]).toBe('compatible a b');
  });

  test('has a sample of a child that is required by a pattern', () => {
    const code = copied(`patternProperties:
  '^lamp-[0-9]$': { type: object, properties: { hue: true }, required: [hue] }
anyOf: [{ required: [lamp-0] }, { required: [lamp-1] }]`);
    expect(nodesIn(code).slice(2)).toEqual([['lamp-0', 'hue']]);
  });

  test("has a bus device's reg, and no name from another chip's example", () => {
    const example =
      'i2c { #address-cells = <1>; #size-cells = <0>; ax100@48 { compatible = "acme,ax100"; reg = <0x48>; }; };';
    const binding = read(`
      properties: { compatible: { enum: ['acme,ax100', 'acme,ax200'] }, reg: { maxItems: 1 } }
      required: [reg]
      examples: ['${example}']`);
    expect(skeletonNode(binding, 'acme,ax200')).toContain('reg = <ADDRESS>;');
    expect(skeletonNode(binding, 'acme,ax200')).not.toContain('ax100');
  });
});

test('a node to copy has what other schemas ask of its name, and of the compatible of its child', () => {
  const catalog = catalogOfFiles({
    'acme,rig.yaml': `properties:
  $nodename: { const: / }
  compatible: { const: 'acme,rig' }
  soc: { type: object, properties: { compatible: { items: [{ const: simple-bus }] } }, required: [compatible] }
required: [soc]`,
  });
  const [rig] = parsed(catalog);
  const code = skeletonNode(rig, 'acme,rig', otherSchemasOf(rig, queriesOf(catalog)));
  expect(code).toMatch(/^\/ \{[^{]*model = STRING;[^{]*soc \{\s+compatible = "simple-bus";\s+ranges/);
});
