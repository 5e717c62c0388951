import { describe, expect, test } from 'vitest';
import { addressesAt } from '../../catalog/addresses.ts';
import { catalogOfFiles } from '../../catalog/catalog.test-support.ts';
import { queriesOf } from '../../catalog/queries.ts';
import { Shelf } from '../../checks/node/shelf.ts';
import { boardOf } from '../../dts/board.test-support.ts';
import { annotate } from './annotate.ts';

const BINDINGS = {
  'acme,rig.yaml': `
properties:
  $nodename: { const: / }
  compatible: { const: 'acme,rig' }
additionalProperties: true`,
  'acme,pump.yaml': `
properties:
  compatible:
    oneOf:
      - enum: ['acme,pump', 'acme,pump-xl']
      - items: [{ const: 'acme,pump-mini' }, { const: 'acme,pump' }]
      - { const: 'acme,pump0', deprecated: true }
  reg: { maxItems: 1 }
  interrupts: { maxItems: 1 }
  clocks: { minItems: 1, maxItems: 2 }
  clock-names: { minItems: 1, items: [{ const: motor }, { const: bus }] }
  vdd-supply: true
  acme,stroke: { $ref: '/schemas/types.yaml#/definitions/uint32', enum: [2, 4] }
  acme,mode: { $ref: '/schemas/types.yaml#/definitions/string', enum: [push, pull] }
  acme,prime: { type: boolean }
  acme,rate: { $ref: '/schemas/types.yaml#/definitions/uint32', maximum: 90 }
  acme,slow: { type: boolean, deprecated: true }
  port: { $ref: '/schemas/graph.yaml#/properties/port' }
patternProperties:
  '^valve-[0-9]$':
    type: object
    $ref: /schemas/valve.yaml#
    unevaluatedProperties: false
    required: [label]
dependencies:
  acme,prime: ['acme,rate']
required: [compatible, reg]
if: { properties: { compatible: { contains: { const: 'acme,pump-xl' } } } }
then: { required: [vdd-supply, interrupts], properties: { 'acme,stroke': false } }
additionalProperties: false`,
  'valve.yaml': `
properties:
  label: true
  bore: { $ref: '/schemas/types.yaml#/definitions/uint32', maximum: 8 }
additionalProperties: true`,
  'acme,hub.yaml': `
properties:
  compatible: { const: 'acme,hub' }
  '#clock-cells': { const: 1 }
  '#interrupt-cells': { const: 2 }
  interrupt-controller: true
additionalProperties: false`,
  'tank.yaml': `
properties:
  $nodename: { const: tanks }
  depth-mm: true
required: [depth-mm]
additionalProperties: false`,
  'meter.txt': `Acme meter

Required properties:
- compatible: Must be "acme,meter".
- reg: The address.
- acme,scale: The factor, a number from 1 to 4.

Optional properties:
- acme,window-ms: How long to average.
`,
};
const shelf = new Shelf(queriesOf(catalogOfFiles(BINDINGS)));
const HEAD = `/dts-v1/;
/ { compatible = "acme,rig"; model = "Rig"; #address-cells = <1>; #size-cells = <1>; interrupt-parent = <&hub>;
hub: hub { compatible = "acme,hub"; #clock-cells = <1>; #interrupt-cells = <2>; interrupt-controller; }; };
`;

const nodesOf = async (...source) => annotate(await boardOf(...source), shelf, addressesAt('/'));
const brief = (nodes) =>
  nodes.flatMap(({ findings }) => findings.map(({ severity, code, property }) => `${severity} ${code} ${property}`));
const withPump = (body, compatible = '"acme,pump"') =>
  nodesOf(`${HEAD}/ { pump@10 { compatible = ${compatible}; reg = <0x10 4>; ${body} }; };`);
const at = (nodes, path) => nodes.find((node) => node.path === path);

describe('a node with a schema', () => {
  test.each([
    '',
    'status = "okay"; pinctrl-0 = <&hub>; pinctrl-names = "default";',
    'clocks = <&hub 1>, <&hub 2>; clock-names = "motor", "bus"; assigned-clocks = <&hub 1>;',
    'clocks = <&hub 1 &hub 2>;',
    'interrupts = <3 4>;',
    'interrupts-extended = <&hub 3 4>;',
    'acme,stroke = <(1 << 2)>; acme,mode = "pull"; acme,prime; acme,rate = <90>;',
    'valve-1 { label = "in"; bore = <8>; };',
    'port { endpoint { remote-endpoint = <&hub>; }; };',
  ])('may have %j', async (body) => {
    expect(brief(await withPump(body))).toEqual([]);
  });

  test.each([
    ['acme,colour = <1>;', 'error unknown-property acme,colour'],
    ['filter { };', 'error unknown-node filter'],
    ['valve-1 { };', 'error missing-property label'],
    ['valve-1 { label = "in"; bore = <9>; };', 'error invalid-value bore'],
    ['valve-1 { label = "in"; tap; };', 'error unknown-property tap'],
    ['acme,stroke = <3>;', 'error invalid-value acme,stroke'],
    ['acme,stroke = "2";', 'error invalid-value acme,stroke'],
    ['acme,stroke = <2 4>;', 'error wrong-count acme,stroke'],
    ['acme,mode = "twist";', 'error invalid-value acme,mode'],
    ['acme,prime = <1>; acme,rate = <1>;', 'error invalid-value acme,prime'],
    ['acme,prime;', 'error missing-property acme,rate'],
    ['interrupts = <3 4 5 4>;', 'error wrong-count interrupts'],
    ['interrupts-extended = <&hub 3 4>, <&hub 5 4>;', 'error wrong-count interrupts-extended'],
    ['clocks = <&hub 1>; clock-names = "bus";', 'error invalid-value clock-names'],
    ['clock-names = "motor";', 'error missing-property clocks'],
    ['clocks = <&hub>;', 'warning wrong-count clocks'],
    ['status = "ok";', 'error invalid-value status'],
    ['acme,slow;', 'warning deprecated acme,slow'],
  ])('with %j gets: %s', async (body, finding) => {
    expect(brief(await withPump(body))).toEqual([finding]);
  });

  test.each([
    ['"acme,pump-mini", "acme,pump"', '', []],
    ['"acme,pump-mini"', '', ['error invalid-value compatible']],
    ['"acme,pump0"', '', ['warning deprecated compatible']],
    ['"acme,pumb"', '', ['warning unknown-compatible compatible']],
    ['"acme,pump-xl"', 'interrupts-extended = <&hub 1 1>;', ['error missing-property vdd-supply']],
    ['"acme,pump-xl"', 'status = "disabled"; acme,stroke = <2>;', ['error unknown-property acme,stroke']],
  ])('is judged by its compatible, %s', async (compatible, body, findings) => {
    expect(brief(await withPump(body, compatible))).toEqual(findings);
  });

  test('has a link for each property, to the page that shows its row', async () => {
    const nodes = await withPump(
      'status = "okay"; interrupts-extended = <&hub 1 1>; valve-1 { label = "a"; bore = <1>; };',
    );
    const urls = (path) => Object.fromEntries(at(nodes, path).properties.map(({ name, url }) => [name, url]));
    expect(at(nodes, '/pump@10')).toMatchObject({
      binding: 'acme,pump',
      format: 'yaml',
      url: '/compatible/acme,pump/',
    });
    expect(urls('/pump@10')).toMatchObject({
      reg: '/compatible/acme,pump/#reg',
      'interrupts-extended': '/compatible/acme,pump/#interrupts',
      status: '/bindings/dt-core/#status',
    });
    expect(urls('/pump@10/valve-1').bore).toMatch(/#bore$/);
  });
});

test('a finding has the file and the line to edit, a hint and a link', async () => {
  const soc = `${HEAD}/ {\npump: pump@10 {\ncompatible = "acme,pump-xl";\nreg = <0x10 4>;\nacme,mod = "push";\n};\n};`;
  const nodes = await nodesOf('#include "soc.dtsi"\n\n&pump { interrupts = <1 1>; };', { 'soc.dtsi': soc });
  expect(at(nodes, '/pump@10').findings).toMatchObject([
    { file: 'soc.dtsi', line: 8, hint: 'did you mean "acme,mode"?', url: '/compatible/acme,pump-xl/#acme,mode' },
    { file: 'pump.dts', line: 3, message: '"/pump@10" lacks the required "vdd-supply"' },
  ]);
});

test('a binding is also chosen by the name of a node, and the core describes /chosen', async () => {
  const nodes = await nodesOf(`${HEAD}/ { tanks { }; chosen { stdout-path = "serial0"; bootargs = <1>; }; };`);
  expect(brief(nodes)).toEqual(['error missing-property depth-mm', 'error invalid-value bootargs']);
  expect(at(nodes, '/chosen').properties[0].url).toBe('/bindings/chosen/#stdout-path');
});

test('what a text binding objects to is a warning', async () => {
  const meter = (body) => nodesOf(`${HEAD}/ { meter@4 { compatible = "acme,meter"; reg = <4 4>; ${body} }; };`);
  expect(brief(await meter('acme,scale = <2>;'))).toEqual([]);
  expect(brief(await meter('acme,window = <5>;'))).toEqual([
    'warning missing-property acme,scale',
    'warning unknown-property acme,window',
  ]);
});

describe('what cannot be judged is said, and not guessed', () => {
  test.each([
    ['a macro without its header', '#include <gone.h>\n', 'acme,stroke = <STROKE>; reg = <0 4>;', /acme,stroke/],
    ['an include that may finish the node', '', '\n#include "gone.dtsi"\n', /Not all of this node/],
    ['a node that a board will enable', '', 'status = "disabled";', /disabled/],
  ])('%s', async (_, head, body, doubt) => {
    const nodes = await nodesOf(`${HEAD}${head}/ { pump@0 { compatible = "acme,pump"; ${body} }; };`);
    expect(brief(nodes)).toEqual([]);
    expect(at(nodes, '/pump@0').unjudged.join()).toMatch(doubt);
  });

  test('an overlay is judged for the nodes that it adds, and not for those that it extends', async () => {
    const overlay = '/dts-v1/; /plugin/;\n&bus { tap = <1>; pump@1 { compatible = "acme,pump"; }; };';
    const nodes = await nodesOf(overlay, {}, 'pump.dtso');
    expect(brief(nodes)).toEqual(['error missing-property reg']);
    expect(at(nodes, '&bus').unjudged).toHaveLength(1);
  });

  test('what a node of a .dtsi lacks may yet be added, so that is a warning', async () => {
    const nodes = await nodesOf('/ { pump@1 { compatible = "acme,pump"; }; };', {}, 'soc.dtsi');
    expect(brief(nodes)).toEqual(['warning missing-property reg']);
  });
});
