import { afterAll, describe, expect, test } from 'vitest';
import { addressesAt } from '../../catalog/addresses.ts';
import { folderWith } from '../../sources/folders.test-support.ts';
import { readTree } from '../../sources/read-tree.ts';
import { openLibrary } from '../library.ts';
import { BOARD, CODEC_TEXT, HUB_SCHEMA, lineOf, TREE } from '../tree.test-support.ts';
import { findLink } from './find-link.ts';

const FILES = {
  ...TREE,
  'Documentation/devicetree/bindings/uart.txt':
    'Required properties:\n- compatible: Should be "acme,<soc>-uart".\n- reg: Its registers.\n',
  'Documentation/devicetree/bindings/bus/common.txt': 'Acme bus\n\nHow the lanes are wired.\n',
  'Documentation/devicetree/bindings/lamps.yaml': `properties:
  compatible: { const: 'acme,lamps' }
  interrupts: true
patternProperties:
  '^lamp-[0-9]$': { type: object, $ref: 'lamp.yaml#' }`,
  'Documentation/devicetree/bindings/lamp.yaml': `properties: { ${[...'abcdefg', 'hue'].map((name) => `${name}: true`)} }`,
  'gone.dts': '/ { a: a { compatible = "acme,codec"; }; };\n/delete-node/ &a;\n/ { a {\nreg = <1>; }; };',
  'patch.dts':
    '/ { c: c { compatible = "acme,codec"; };\nfragment@0 { target = <&c>; __overlay__ {\nreg = <1>; }; }; };',
  'empty.dts': '/ { a { compatible = ""; }; };',
  'loop.dts': '#include "loop.dts"\n&a { reg = <0>; };\n',
};
const top = folderWith(FILES, afterAll);
const library = openLibrary(await readTree([top]));

const find = (query) => findLink(query, library, addressesAt('/'));

describe('a compatible', () => {
  test.each([
    ['acme,codec', '/compatible/acme,codec/'],
    ['acme,codec#reg', '/compatible/acme,codec/#reg'],
    ['acme,codec#sound-dai-cells', '/compatible/acme,codec/#sound-dai-cells'],
    ['acme,codec##sound-dai-cells', '/compatible/acme,codec/#sound-dai-cells'],
    ['acme,hub#acme,lanes', '/compatible/acme,hub/#acme,lanes'],
    ['acme,hub#vdd1-supply', '/compatible/acme,hub/#%5Evdd%5B0-9%5D-supply%24'],
    ['acme,x12-hub#reg', '/bindings/bus/acme,hub/?compatible=acme,x12-hub#reg'],
    ['acme,a1-uart#reg', '/bindings/uart/?compatible=acme,a1-uart#reg'],
    ['acme,lamps#hue', '/bindings/lamp/#hue'],
    ['acme,lamps#interrupts-extended', '/compatible/acme,lamps/#interrupts'],
    ['acme,hub#port@1/reg', '/compatible/acme,hub/#port@N/reg'],
    ['chosen#stdout-path', '/bindings/chosen/#stdout-path'],
    ['chosen.yaml', '/bindings/chosen/'],
  ])('%s leads to %s', async (query, url) => {
    expect(await find(query)).toMatchObject({ url });
  });

  test('is cited with the facts that hold for it', async () => {
    expect(await find('acme,hub-v2#resets')).toMatchObject({ presence: 'required', context: 'acme,hub-v2' });
    expect(await find('acme,hub#resets')).toMatchObject({ presence: 'optional' });
  });

  test.each([
    ['acme,hub-v3', 'did you mean "acme,hub-v2"'],
    ['acme,uhb-v2', 'did you mean "acme,hub-v2"'],
    ['ACME,CODEC', 'did you mean "acme,codec"'],
    ['acme,codec#settle-ms', 'did you mean "acme,settle-ms"'],
    ['acme,codec#__proto__', '/compatible/acme,codec/'],
    ['../../x', 'name the sources'],
  ])('%s is a miss, with the hint: %s', async (query, hint) => {
    expect(await find(query)).toMatchObject({ hint: expect.stringContaining(hint) });
  });
});

describe('a line of a binding', () => {
  test.each([
    ['- reg', 'reg'],
    ['Default is 20', 'acme,settle-ms'],
    ['Optional properties', 'L8'],
    ['reg = <0x1a>', 'L16'],
  ])('in text, "%s" leads to #%s', async (part, anchor) => {
    const answer = await find(`sound/codec.txt:${lineOf(CODEC_TEXT, part)}`);
    expect(answer).toMatchObject({ url: `/bindings/sound/codec/#${anchor}` });
  });

  test.each([
    ['Shared with the ports', 'resets'],
    ['- acme,hub-v2', 'compatible'],
    ['The number of the port', 'port@N/reg'],
    ['- reg # of the port', 'port@N/reg'],
    ['- reg # of the hub', 'reg'],
    ['- resets', 'resets'],
    ['^port@', 'node:port@N'],
    ['title:', 'L2'],
    ['const: acme,hub-v2', 'L34'],
  ])('in a schema, "%s" leads to #%s', async (part, anchor) => {
    const answer = await find(`${top}/Documentation/devicetree/bindings/bus/acme,hub.yaml:${lineOf(HUB_SCHEMA, part)}`);
    expect(answer).toMatchObject({ url: `/bindings/bus/acme,hub/#${anchor}` });
  });

  test('a line of a text that shares its page with a schema asks for that text', async () => {
    expect(await find('bus/common.txt:3')).toMatchObject({ url: '/bindings/bus/common/?source=text#L3' });
    expect(await find('bus/common.yaml:2')).toMatchObject({ url: '/bindings/bus/common/#L2' });
  });

  test('a run of lines leads to the source view, and a column is passed over', async () => {
    expect(await find('sound/codec.txt:4-6')).toMatchObject({ url: '/bindings/sound/codec/#L4-L6' });
    expect(await find('sound/codec.txt:5:3:')).toMatchObject({ url: '/bindings/sound/codec/#reg' });
  });

  test.each(['sound/codec.txt:0', 'sound/codec.txt:19', 'sound/codec.txt:4-99', 'other/codec.txt:4'])(
    '%s is a miss',
    async (query) => {
      expect(await find(query)).toHaveProperty('problem');
    },
  );
});

describe('a line of a board file', () => {
  const at = (part) => find(`arch/arm/boot/dts/board.dts:${lineOf(BOARD, part)}`);

  test.each([
    ['&audio', '/compatible/acme,codec/'],
    ['acme,settle-ms', '/compatible/acme,codec/#acme,settle-ms'],
    ['<&reset 2>', '/compatible/acme,hub/#resets'],
    ['port@1', '/compatible/acme,hub/#node:port@N'],
    ['reg = <1>', '/compatible/acme,hub/#port@N/reg'],
    ['#sound-dai-cells', '/compatible/acme,codec/#sound-dai-cells'],
    ['bootargs', '/bindings/chosen/#bootargs'],
  ])('"%s" leads to %s', async (part, url) => {
    expect(await at(part)).toMatchObject({ url });
  });

  test.each([
    ['acme,lane', 'does not describe "acme,lane"'],
    ['status', 'the label "missing"'],
    ['#include', 'is in no node'],
  ])('"%s" is a miss: %s', async (part, problem) => {
    expect(await at(part)).toMatchObject({ problem: expect.stringContaining(problem) });
  });

  test("a fragment has its target's binding, and a deleted node's binding goes with it", async () => {
    expect(await find('patch.dts:3')).toMatchObject({ url: '/compatible/acme,codec/#reg' });
    expect((await find('gone.dts:4')).url ?? '').not.toContain('acme,codec');
  });

  test('an empty compatible counts as none', async () => {
    expect(await find('empty.dts:1')).toMatchObject({ problem: expect.stringContaining('has no compatible') });
  });

  test('a file that includes itself hits the limit', async () => {
    expect(await find('loop.dts:2')).toMatchObject({ problem: expect.stringContaining('nested more than 50 deep') });
  });
});
