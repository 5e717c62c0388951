import { expect, test } from 'vitest';
import { commitAll, folderWith } from './folders.test-support.ts';
import { readTree } from './read-tree.ts';
import { KERNEL, TEXT } from './samples.test-support.ts';
import { compatiblesInBoard } from './usage/boards.ts';
import { compatiblesInDriver } from './usage/drivers.ts';
import { readUsage } from './usage.ts';

test.each(['', '@HEAD'])('a kernel tree%s gives its drivers, boards and headers', async (ref) => {
  const folder = folderWith({
    [`${KERNEL}/a.txt`]: TEXT,
    'drivers/b.c': '\n{ .compatible = "acme,tone" },\nof_device_is_compatible(np, "acme,tone");',
    'drivers/a.c': 'CLK_OF_DECLARE(tone, "acme,tone", init);',
    'tools/c.c': '{ .compatible = "acme,tone" },',
    'arch/arm/boot/dts/a.dtso': '&a {\n\tcompatible = "acme,undocumented",\n\t\t"__proto__";\n};',
    'include/dt-bindings/sound/acme.h': '#define ACME 1',
  });
  commitAll(folder);
  const usage = structuredClone(await readUsage(structuredClone(await readTree([folder + ref]))));
  const at = (path, line) => ({ root: 0, path, line });
  expect([...usage.drivers]).toEqual([['acme,tone', [at('drivers/a.c', 1), at('drivers/b.c', 2)]]]);
  expect([...usage.boards]).toEqual([
    ['__proto__', [at('arch/arm/boot/dts/a.dtso', 3)]],
    ['acme,undocumented', [at('arch/arm/boot/dts/a.dtso', 2)]],
  ]);
  expect([...usage.headers]).toEqual([['dt-bindings/sound/acme.h', at('include/dt-bindings/sound/acme.h', 1)]]);
});

test('a vendor repository gives the boards beside its bindings, but its bindings folder alone does not', async () => {
  const folder = folderWith({ 'bindings/a.txt': TEXT, 'acme/a.dtsi': 'a { compatible = "acme,tone"; };' });
  expect((await readUsage(await readTree([folder]))).boards.get('acme,tone')).toEqual([
    { root: 0, path: 'acme/a.dtsi', line: 1 },
  ]);
  expect((await readUsage(await readTree([`${folder}/bindings`]))).boards.size).toBe(0);
});

test.each([
  ['{ .compatible\t= "acme," "a", .data = f("b", 1) },', 1],
  ['/* { .compatible = "acme,b" },\n*/ // .compatible = "acme,c"\n{ .compatible =\n"acme,a" }', 4],
  ['#define NAME "acme,a"\n{ .compatible = NAME },', 1],
  ['static const char *const boards[] __initconst = {\n"acme,a",\nNULL };\n.dt_compat = boards,', 2],
  ['#define ID(n, c) { .compatible = c, .name = n }\nID("b", "acme,a"),', 2],
  ['#define ID(n) { .compatible = "acme," #n }\n#define CHIP(n) ID(n)\nCHIP(a),', 3],
  ['IRQCHIP_DECLARE(a, "acme,a", init);', 1],
  ['IRQCHIP_MATCH("acme,a", init)', 1],
  ['np = of_find_compatible_node(NULL, "cpu",\n"acme,a");\nof_find_compatible_node(NULL, "cpu", name);', 2],
  ['if (of_device_is_compatible(of_get_parent(np), "acme,a") && strcmp(a, "acme,b"))', 1],
  ['[(of::DeviceId::new(c_str!("acme,a")), ())]', 1],
])('the driver %j matches acme,a on line %i', (code, line) => {
  expect(compatiblesInDriver(code)).toEqual([{ name: 'acme,a', line }]);
});

test('a node that is written in a macro counts', () => {
  expect(compatiblesInBoard('#define LED(n) \\\n  led { compatible = "acme,a", \\\n "acme,b"; }')).toEqual([
    { name: 'acme,a', line: 2 },
    { name: 'acme,b', line: 3 },
  ]);
});

test('a board’s comments and other properties are no use', () => {
  const board =
    '// compatible = "acme,b";\nmodel = "http://*"; acme,compatible = "c";\ncompatible = /* new */ "acme,a\\0tone";';
  expect(compatiblesInBoard(board)).toEqual([
    { name: 'acme,a', line: 3 },
    { name: 'tone', line: 3 },
  ]);
});
