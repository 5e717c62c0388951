import { describe, expect, test } from 'vitest';
import { treeOf } from '../catalog/catalog.test-support.ts';
import { narrow } from '../model/narrow.ts';
import { conditionsInWords, nodeRulesInWords } from '../model/rules/sentences.ts';
import { allNodes, allProperties } from '../model/walk.ts';
import { dependenciesAmong } from './dependencies.ts';
import { createReader } from './read.ts';

const FILES = {
  'pump.yaml': `title: Pump
$ref: common.yaml
properties:
  compatible:
    enum: [a, b, c]
  clocks:
    minItems: 1
    maxItems: 3
  turbo: { type: boolean }
  boost: { type: boolean }
  valve:
    type: object
    properties:
      reg: true
dependencies:
  boost: [turbo]
allOf:
  - if: { properties: { compatible: { const: a } } }
    then:
      required: [clocks]
  - if: { properties: { compatible: { const: b } } }
    then:
      required: [clocks]
  - if: { required: [turbo] }
    then:
      required: [label]
unevaluatedProperties: false
`,
  'common.yaml': 'allOf: [{$ref: "/schemas/base.yaml#"}]\nproperties:\n  label:\n    description: A name.\n',
  'base.yaml': 'properties:\n  rate:\n    maximum: 9\n',
  'other.yaml': 'properties: {x: true}',
  'fan.txt': 'Fan\n\nRequired properties:\n- compatible: "acme,fan"\n- reg: Its address,\n  on the bus.\n',
};

function readAll(files = FILES) {
  const { documents } = treeOf(files);
  const read = createReader(documents);
  return Object.fromEntries(documents.map((document) => [document.id, read(document)]));
}

const { pump, fan, common } = readAll();
const rowAt = (binding, key) => allProperties(binding).find((row) => row.key === key);

describe('a row', () => {
  test("has its node's path and its name as its key, wherever it stands in the file", () => {
    expect(allNodes(pump.nodes).map(({ key }) => key)).toEqual(['/', '/valve/']);
    expect(rowAt(pump, '/valve/reg').line).toBe(14);
    const moved = readAll({
      ...FILES,
      'pump.yaml': FILES['pump.yaml'].replace('  clocks:', '  first: true\n  clocks:'),
    });
    expect(rowAt(moved.pump, '/valve/reg').line).toBe(15);
  });

  test('says which file and lines each fact is from', () => {
    expect(rowAt(pump, '/clocks').sources.count).toEqual([7, 8].map((line) => ({ file: 'pump.yaml', line })));
    expect(rowAt(pump, '/rate').sources.range).toEqual([{ file: 'base.yaml', line: 3 }]);
    expect(rowAt(fan, '/reg').sources).toEqual({
      presence: [{ file: 'fan.txt', line: 3 }],
      description: [{ file: 'fan.txt', line: 5, endLine: 6 }],
    });
  });

  test.each([
    ['a', [20, 18]],
    ['b', [23, 21]],
    ['c', [6]],
  ])('narrowed to %s cites the rule for that device alone', (compatible, lines) => {
    const { sources } = rowAt(narrow(pump, compatible), '/clocks');
    expect(sources.presence.map(({ line }) => line)).toEqual(lines);
  });

  test('that many bindings inherit is the same in each, and belongs to each alone', () => {
    const child = 'properties: {a: {type: object, $ref: base.yaml}, b: {type: object, $ref: base.yaml}}';
    const { x, y } = readAll({ ...FILES, 'x.yaml': child, 'y.yaml': '$ref: base.yaml\nrequired: [rate]' });
    expect(allProperties(x).map(({ key, presence, range }) => [key, presence, range])).toEqual([
      ['/a/rate', 'optional', { max: 9 }],
      ['/b/rate', 'optional', { max: 9 }],
    ]);
    expect(rowAt(y, '/rate').presence).toBe('required');
  });
});

test('conditions and dependencies are data, and their sentences follow from it', () => {
  const { conditions, condition } = rowAt(pump, '/label');
  expect(JSON.stringify(conditions)).toContain('"name":"turbo"');
  expect(condition).toContain(conditionsInWords(conditions[0].when));
  expect(rowAt(pump, '/turbo').conditions).toEqual([{ kind: 'required', when: [{ kind: 'present', name: 'boost' }] }]);
  const [{ nodeRules, constraints }] = readAll({ 'x.yaml': 'oneOf: [{required: [a]}, {required: [b]}]' }).x.nodes;
  expect(nodeRules).toMatchObject([
    { kind: 'choice', choice: { alternatives: [{ requires: ['a'] }, { requires: ['b'] }] } },
  ]);
  expect(constraints).toEqual(nodeRulesInWords(nodeRules));
});

test('a node says whether it is closed, and all that it inherits', () => {
  expect(pump.nodes[0]).toMatchObject({
    closed: true,
    closedBy: 'unevaluatedProperties',
    inherits: ['common', 'base'],
  });
  expect([pump.nodes[0].children[0], common.nodes[0], fan.nodes[0]].map(({ closed }) => closed)).toEqual([
    false,
    false,
    false,
  ]);
  expect([pump.exact, fan.exact]).toEqual([true, false]);
});

test('the model is plain data', () => {
  expect(JSON.parse(JSON.stringify(pump))).toEqual(pump);
});

test('a schema depends on all that its references reach, and a text on nothing', () => {
  const { documents } = treeOf(FILES);
  const dependencies = dependenciesAmong(documents);
  const of = (id) => [...dependencies.of(documents.find((each) => each.id === id))].map(({ file }) => file).sort();
  expect(of('pump')).toEqual(['base.yaml', 'common.yaml']);
  expect(of('fan')).toEqual([]);
});
