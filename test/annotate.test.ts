import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, run } from './support/bindery.ts';

const BOARDS = 'linux/arch/arm/boot/dts';
const fan = (body) => `/dts-v1/;\n#include "soc.dtsi"\n&fan {\n\t${body}\n};\n`;
const top = folderWith({
  'linux/Documentation/devicetree/bindings/hwmon/acme,fan.yaml': `title: Acme fan
properties:
  compatible: { const: 'acme,fan' }
  acme,blades: { $ref: '/schemas/types.yaml#/definitions/uint32', maximum: 7 }
  acme,quiet: { type: boolean, deprecated: true }
additionalProperties: false
`,
  'linux/include/dt-bindings/fan.h': '#define FEW 3\n#define MANY (FEW * 3)\n',
  [`${BOARDS}/soc.dtsi`]: '#include <dt-bindings/fan.h>\n/ { fan: fan { compatible = "acme,fan"; }; };\n',
  [`${BOARDS}/good.dts`]: fan('acme,blades = <FEW>;'),
  [`${BOARDS}/bad.dts`]: fan('acme,blades = <MANY>;'),
  [`${BOARDS}/old.dts`]: fan('acme,quiet;'),
  [`${BOARDS}/broken.dts`]: fan('acme,blades = <1'),
  'private/secret.dtsi': '/ { leaked { }; };\n',
  'mine/nosy.dts': '#include "../private/secret.dtsi"\n#include "link.dtsi"\n#include "own.dtsi"\n',
  'mine/own.dtsi': '/ { own { }; };\n',
});
symlinkSync('../private/secret.dtsi', join(top, 'mine/link.dtsi'));

const annotate = (...args) => run(['annotate', ...args], { cwd: join(top, BOARDS) });
const linesOf = (stdout) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('a board is held against the tree that it lies in, with the macros of its headers', async () => {
  expect(await annotate('good.dts')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('no faults'),
  });
  expect(await annotate('bad.dts', '--site', 'https://example.org/dt/')).toMatchObject({
    status: 1,
    stdout: `bad.dts:4: error: "/fan" sets "acme,blades" to 9, but the stated maximum is 7 [invalid-value]
  hint: the binding asks for at most 7
  see: https://example.org/dt/compatible/acme,fan/#acme,blades
`,
  });
});

test('a warning fails only with --strict', async () => {
  expect((await annotate('old.dts')).status).toBe(0);
  expect((await annotate('old.dts', '--strict')).status).toBe(1);
});

test('JSON has a line for each node of each file, also after a file that does not parse', async () => {
  const { status, stdout, stderr } = await annotate('broken.dts', 'bad.dts', '--format', 'json');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^broken\.dts:4: error: .*\[board-syntax\]/)]);
  expect(linesOf(stdout)).toMatchObject([
    { board: 'bad.dts', path: '/' },
    {
      path: '/fan',
      file: 'soc.dtsi',
      line: 2,
      binding: 'hwmon/acme,fan',
      properties: [{ name: 'compatible' }, { name: 'acme,blades', file: 'bad.dts', line: 4, presence: 'optional' }],
      findings: [{ severity: 'error', code: 'invalid-value', property: 'acme,blades', file: 'bad.dts', line: 4 }],
    },
  ]);
});

test.each([
  ['github', /^::error file=bad\.dts,line=4,.*acme,blades/],
  ['gitlab', /"path": ?"bad\.dts"/],
  ['markdown', /\*\*error\*\* at `bad\.dts:4`[\s\S]*\[`\/fan`\]\(\/compatible\/acme,fan\/\)/],
])('--format %s has the place of a finding', async (format, expected) => {
  expect((await annotate('bad.dts', '--format', format)).stdout).toMatch(expected);
});

test('a fragment on standard input is judged, and --nodes lists its links', async () => {
  const input = 'fan { compatible = "acme,fan"; acme,blades = <8>; };';
  const { stdout } = await run(['annotate', '-', '--source', 'linux', '--nodes'], { cwd: top, input });
  expect(stdout).toContain('  acme,blades (optional) /compatible/acme,fan/#acme,blades\n');
  expect(stdout).toContain('-:1: error: "fan" sets "acme,blades" to 8');
});

test("nothing is read outside the sources and the board's own folder", async () => {
  const { stdout, stderr } = await run(['annotate', 'mine/nosy.dts', '--source', 'linux', '--format', 'json'], {
    cwd: top,
  });
  expect(linesOf(stdout).map(({ path }) => path)).toEqual(['/', '/own']);
  expect(stderr.match(/unresolved-include/g)).toHaveLength(2);
});

test.each([
  [['mine/nosy.dts'], /lies in no tree[\s\S]*--source/],
  [['gone.dts', '--source', 'linux'], /there is no such file/],
])('annotate %j is refused with a hint', async (args, message) => {
  expect(await run(['annotate', ...args], { cwd: top })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('check on a board points to annotate, and still checks the bindings beside it', async () => {
  const pointer = expect.stringContaining('bindery annotate');
  const check = (args, input) => run(['check', ...args], { cwd: top, input });
  expect(await check([`${BOARDS}/bad.dts`])).toMatchObject({ status: 2, stdout: pointer });
  expect(await check(['-'], fan(''))).toMatchObject({ status: 2, stdout: pointer });
  expect(await check([`${BOARDS}/bad.dts`, 'linux'])).toMatchObject({
    status: 0,
    stdout: pointer,
    stderr: '1 binding checked: 1 warning\n',
  });
});
