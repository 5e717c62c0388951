import { expect, test } from 'vitest';
import { allNodes } from '../../model/walk.ts';
import { withCore } from '../../sources/core.ts';
import { createReader } from '../read.ts';
import { documentOf } from './schema.test-support.ts';

const DOCUMENTS = Object.entries({
  hub: `
    properties:
      socket:
        type: object
        properties:
          width: { maximum: 4 }
          plug: { $ref: plug.yaml# }`,
  plug: `
    $ref: hub.yaml#
    properties:
      compatible: { const: "acme,plug" }
      pins: { maximum: 9 }`,
  rail: `
    properties:
      sleep:
        type: object
        properties:
          level: { maximum: 3 }
        not: { required: [level, off] }`,
  pmic: `
    properties:
      compatible: { const: "acme,pmic" }
      buck: { $ref: rail.yaml# }
      ldo: { $ref: rail.yaml# }`,
  boost: `
    $ref: rail.yaml#
    properties:
      compatible: { const: "acme,boost" }`,
  dock: `
    $ref: hub.yaml#
    properties:
      compatible: { const: "acme,dock" }`,
}).map(([id, text]) => documentOf(id, text));

const alone = (document) => createReader(DOCUMENTS)(document);

test.each([
  ['in order', DOCUMENTS],
  ['backwards', DOCUMENTS.toReversed()],
])('bindings that share child nodes, read %s, are as each is alone', (_, documents) => {
  expect(documents.map(createReader(DOCUMENTS))).toEqual(documents.map(alone));
});

test('a row of the core is the same whether a summary or a device inherits it first', () => {
  const host = documentOf('host', '$ref: /schemas/pci/pci-host-bridge.yaml#');
  const documents = withCore([host]);
  const read = createReader(documents);
  for (const summary of documents.slice(1)) read(summary);
  expect(read(host)).toEqual(createReader(documents)(host));
});

test('a node that is inherited twice has its own keys in each place', () => {
  const rows = allNodes(alone(DOCUMENTS[3]).nodes).flatMap(({ properties }) => properties);
  expect(rows.filter(({ name }) => name === 'level').map(({ key }) => key)).toEqual([
    '/buck/sleep/level',
    '/ldo/sleep/level',
  ]);
});

test('a shared node that refers back to the binding ends there', () => {
  const read = createReader(DOCUMENTS);
  const namesIn = (document) =>
    allNodes(read(document).nodes).flatMap(({ properties }) => properties.map(({ key }) => key));
  expect(namesIn(DOCUMENTS[5])).toContain('/socket/plug/pins');
  expect(namesIn(DOCUMENTS[1])).not.toContain('/socket/plug/pins');
});
