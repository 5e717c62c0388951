import { expect, test } from 'vitest';
import { withoutLinked } from '../../model/linked.ts';
import { readableName } from '../../model/node-names.ts';
import { child, names, read, row } from './schema.test-support.ts';

const LARGE = `properties: { ${[...'abcdefgh'].map((name) => `${name}: { description: About ${name} }`).join(', ')} }`;

test.each([
  ['^led@[0-9a-f]+$', 'led@N'],
  ['^port@[0-3]$', 'port@[0-3]'],
  ['-state$', '*-state'],
  ['^endpoint(@[0-9a-f]+)?$', 'endpoint[@N]'],
  ['^ldo([1-9]|1[0-2])$', 'ldoN'],
  ['^(buck|boost)$', 'buck|boost'],
  ['^spi@.*', 'spi@N'],
])('the pattern %s reads as %s', (pattern, name) => {
  expect(readableName(pattern)).toBe(name);
});

test('$nodename names the node, and is no row', () => {
  const [main] = read("properties: { $nodename: { pattern: '^rom@[0-9a-f]+$' } }").nodes;
  expect(main).toMatchObject({ name: 'rom@N', pattern: '^rom@[0-9a-f]+$', properties: [] });
});

test('a large shared schema is linked, and still explains the rows that the binding names', () => {
  const binding = read('properties:\n  pins:\n    $ref: large.yaml\n    properties: { b: true }', {
    'dev/large': LARGE,
  });
  expect(names(child(binding, 'pins')).sort()).toEqual([...'abcdefgh']);
  expect(child(withoutLinked(binding), 'pins')).toMatchObject({
    seeAlso: ['dev/large'],
    properties: [{ name: 'b', description: 'About b', inheritedFrom: 'dev/large' }],
  });
});

test('a state that has pins or subnodes shows both forms', () => {
  const binding = read(`
    patternProperties:
      -state$:
        oneOf:
          - $ref: '#/$defs/state'
          - patternProperties: { -pins$: { $ref: '#/$defs/state' } }
    $defs:
      state:
        properties: { pins: { enum: [p0, p1] } }
        required: [pins]`);
  const values = [{ value: 'p0' }, { value: 'p1' }];
  expect(child(binding, '*-state').properties).toMatchObject([
    { values, condition: 'Required unless the node has *-pins' },
  ]);
  expect(child(binding, '*-pins').properties).toMatchObject([{ values, presence: 'required' }]);
  expect(binding.nodes).toHaveLength(1);
});

test('graph ports are children, with or without the core schemas', () => {
  const binding = read(`
    properties:
      ports:
        $ref: /schemas/graph.yaml#/properties/ports
        properties:
          port@0: { $ref: '/schemas/graph.yaml#/properties/port', description: Input }
        required: [port@0]`);
  expect(child(binding, 'ports').children).toMatchObject([
    { name: 'port@0', presence: 'required', description: 'Input' },
    { name: 'port', builtIn: true },
    { name: 'port@N', builtIn: true },
  ]);
  expect(names(child(binding, 'endpoint'))).toEqual(['remote-endpoint', 'reg']);
});

test('a node that inherits much keeps the children that the binding gives it', () => {
  const binding = read(
    "properties:\n  bus:\n    $ref: 'large.yaml#/$defs/bus'\n    properties: { lane: { type: object } }",
    {
      'dev/large': `$defs:\n  bus:\n    ${LARGE}`,
    },
  );
  expect(child(binding, 'bus').children).toMatchObject([{ name: 'lane' }]);
});

test('a node that holds its own kind ends, and says so', () => {
  const binding = read("properties: { a: true, inner: { $ref: '#' } }");
  expect(child(binding, 'inner').constraints?.[0]).toContain('same properties');
});

test('a name that may be a node or a property is both', () => {
  const binding = read(`
    properties:
      link:
        oneOf:
          - { $ref: '/schemas/types.yaml#/definitions/uint32-array', deprecated: true }
          - { type: object, required: [speed] }`);
  expect(row(binding, 'link')).toMatchObject({ type: 'uint32-array', deprecated: true });
  expect(child(binding, 'link').properties).toMatchObject([{ name: 'speed', presence: 'required' }]);
});

test('a pattern for nodes passes over the properties that it matches', () => {
  const binding = read(`
    properties: { acme-flag: true }
    patternProperties:
      '^.*$': { if: { type: object }, then: { required: [pins] } }`);
  expect(names(binding.nodes[0])).toEqual(['acme-flag']);
  expect(child(binding, '*').properties).toMatchObject([{ name: 'pins', presence: 'required' }]);
});

test('definitions that the file does not use itself are shown, those for clients as client nodes', () => {
  const { nodes } = read('$defs:\n  client: { properties: { a: true } }\n  width: { maximum: 4 }');
  expect(nodes.map((node) => [node.role, ...names(node)])).toEqual([['main'], ['client', 'a'], ['child', 'width']]);
});

test("what is said of the node's name is a note", () => {
  const { nodes } = read('properties: { $nodename: { const: zones, description: There is only one. } }');
  expect(nodes[0].notes).toEqual([{ title: 'Node name', text: 'There is only one.', line: 1 }]);
});

test('so is what is said of each form of the name', () => {
  const { nodes } = read(
    'properties: { $nodename: { anyOf: [{ const: a }, { description: Any, deprecated: true }] } }',
  );
  expect(nodes[0].notes).toEqual([{ title: 'Node name (deprecated)', text: 'Any', line: 1 }]);
});
