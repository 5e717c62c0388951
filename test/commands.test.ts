import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { ACME_TREE, CODEC } from './support/acme-tree.ts';
import { folderWith, run } from './support/bindery.ts';

const linesOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('--version and --help answer on standard output', async () => {
  expect(await run(['--version'])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  expect((await run(['--help'])).stdout).toMatch(/build.*dev.*preview.*parse.*link.*diff.*check/s);
});

test.each([
  [['bild'], /unknown command/],
  [['parse'], /missing required argument/],
  [['build', 'nowhere'], /nowhere/],
  [['build', '.'], /no binding/],
  [['build', '--base', '/../x'], /must be a path/],
  [['build', '--site', 'ftp://example.org'], /is not the address of a site/],
  [['build', '--guides', 'nowhere'], /no folder/],
  [['dev', '--port', 'x'], /must be a number/],
  [['preview'], /holds no built site/],
])('%j exits 2 with the cause and a hint', async (args, cause) => {
  const { status, stdout, stderr } = await run(args, { cwd: folderWith() });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).toContain('hint: ');
});

test('parse prints the model, one line a document', async () => {
  const cwd = folderWith({ 'sound/acme,codec.txt': CODEC, 'sound/acme,codec.yaml': 'title: Codec\nproperties: {}\n' });
  const [schema, text] = linesOf(await run(['parse', '.'], { cwd }));
  expect(schema).toMatchObject({ id: 'sound/acme,codec', format: 'yaml', url: '/bindings/sound/acme,codec/' });
  expect(text).toMatchObject({
    file: 'sound/acme,codec.txt',
    format: 'text',
    url: schema.url,
    title: 'Acme audio codec',
  });
  expect(text.nodes[0].properties[2]).toMatchObject({
    name: 'acme,settle-ms',
    anchor: 'acme,settle-ms',
    line: 10,
    presence: 'optional',
    type: 'uint32',
    default: 20,
    unit: 'ms',
  });
});

test('parse --compatible prints a narrowed line for each binding of each string', async () => {
  const wanted = ['acme,a20-host', 'acme,shared', 'acme,rom8', 'acme,none'].flatMap((name) => ['--compatible', name]);
  const outcome = await run(['parse', folderWith(ACME_TREE), ...wanted]);
  const lines = linesOf(outcome);
  expect(lines.map(({ id, narrowedTo }) => `${narrowedTo} ${id}`)).toEqual([
    'acme,a20-host storage/acme,host',
    'acme,shared media/acme,demod',
    'acme,shared media/acme,tuner',
    'acme,rom8 storage/acme,rom-v4.0',
  ]);
  expect(lines[0].nodes[0].properties.find(({ name }) => name === 'resets').presence).toBe('required');
  expect(outcome.stderr).toContain('no binding documents "acme,none"');
});
