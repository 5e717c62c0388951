import { expect, test } from 'vitest';
import { allNodes, allProperties } from '../model/walk.ts';
import { assignAnchors, withExampleAnchors } from './anchors.ts';

function node(name, names, children = []) {
  const properties = names.map((each) => ({ name: each, presence: 'optional' }));
  return { role: name ? 'child' : 'main', name, properties, children };
}

function anchored(nodes, rest = {}) {
  const binding = { nodes, compatibles: [], examples: [], ...rest };
  assignAnchors([binding]);
  return withExampleAnchors([binding])[0];
}

const rowsOf = (binding) => allProperties(binding).map(({ anchor }) => anchor);

test("the first row of a name has the name, without its own #, and later ones have their node's too", () => {
  const binding = anchored([node(undefined, ['reg', '#gpio-cells'], [node('channel@N', ['reg', 'label'])])]);
  expect(rowsOf(binding)).toEqual(['reg', 'gpio-cells', 'channel@N/reg', 'label']);
});

test('nodes of one name are told apart by their parents', () => {
  const port = (name) => node(name, [], [node('endpoint', ['data-lanes'])]);
  const binding = anchored([node(undefined, [], [port('port@0'), port('port@1')])]);
  expect(rowsOf(binding)).toEqual(['data-lanes', 'port@1/endpoint/data-lanes']);
  expect(allNodes(binding.nodes).at(-1).anchor).toBe('node:port@1/endpoint');
});

test('no two rows share an anchor, and none takes that of a source line', () => {
  const binding = anchored([node(undefined, ['L12', '__proto__', 'reg', 'reg', 'reg'])]);
  expect(rowsOf(binding)).toEqual(['main/L12', '__proto__', 'reg', 'main/reg', 'main/reg~2']);
});

test('an example is named after its device, wherever it stands', () => {
  const examples = [
    { code: 'i2c {\n\tcompatible = "other,i2c";\n\tadc: sensor@48 {\n\t\tcompatible = "acme,adc";\n\t};\n};' },
    { code: '&uart0 {\n};' },
  ];
  const binding = anchored([], { examples, compatibles: [{ name: 'acme,adc' }] });
  expect([...binding.examples, ...binding.compatibles].map(({ anchor }) => anchor)).toEqual([
    'example:sensor',
    'example:uart0',
    'compatible:acme,adc',
  ]);
});
