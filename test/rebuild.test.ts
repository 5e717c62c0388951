// Whatever the cache and the output folder hold, a build gives the files that a first one would.
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesBelow } from '../src/files.ts';
import { folderWith, run, writeFiles } from './support/bindery.ts';
import { manyBindings } from './support/many-bindings.ts';

const tree = folderWith(manyBindings(60));
const cache = folderWith();
const out = join(folderWith(), 'site');

function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).sort();
  const isFile = (path) => statSync(join(folder, path)).isFile();
  return Object.fromEntries(paths.map((path) => [path, isFile(path) && readFileSync(join(folder, path), 'latin1')]));
}

async function built(folder, flags = [], cacheHome = cache) {
  const { status, stderr } = await run(['build', tree, '--out', folder, ...flags], { cache: cacheHome });
  expect(status, stderr).toBe(0);
  return contentsOf(folder);
}

const freshFolder = () => join(folderWith(), 'site');
const cold = (flags = []) => built(freshFolder(), [...flags, '--no-cache']);
const edit = (path, from, to) => writeFiles(tree, { [path]: readFileSync(join(tree, path), 'utf8').replace(from, to) });
const entriesIn = (home) => filesBelow(home).map((path) => join(home, path));

describe('a second build', () => {
  test('writes only what an edit touches', async () => {
    await built(out);
    const inodeOf = (id) => statSync(join(out, 'bindings', id, 'index.html')).ino;
    const before = ['bus2/part2', 'bus4/part4'].map(inodeOf);
    edit('bus2/part2.yaml', 'The gain', 'The loudness');
    expect(await built(out)).toEqual(await cold());
    expect(inodeOf('bus2/part2')).not.toBe(before[0]);
    expect(inodeOf('bus4/part4')).toBe(before[1]);
  });

  test.each([
    ['a shared schema changes', () => edit('common.yaml', 'lanes', 'wires')],
    ['a title that other pages show changes', () => edit('bus1/part6.yaml', 'Part 6', 'Sixth part')],
    ['a compatible that prose names goes', () => rmSync(join(tree, 'bus4/part4.yaml'))],
    [
      'a second binding claims a compatible',
      () => writeFiles(tree, { 'new/twin.txt': readFileSync(join(tree, 'bus1/part1.txt'), 'utf8') }),
    ],
    ['a compatible is renamed', () => edit('bus2/part2.yaml', 'acme,part2', 'acme,part2-v2')],
    ['a folder is renamed', () => renameSync(join(tree, 'new'), join(tree, 'newer'))],
    [
      'a board file appears',
      () => writeFiles(tree, { 'a.dts': '/ { a { compatible = "acme,part6", "acme,none"; }; };' }),
    ],
    ['a page was changed by hand', () => writeFiles(out, { 'bindings/bus1/part11/index.html': 'mine' })],
    ['a page was deleted by hand', () => rmSync(join(out, 'bindings/bus1/part11'), { recursive: true })],
  ])('gives the files of a first one after %s', async (_, change) => {
    change();
    expect(await built(out)).toEqual(await cold());
  });

  test('gives the files of a first one after a flag changes', async () => {
    expect(await built(out, ['--base', '/dt/'])).toEqual(await cold(['--base', '/dt/']));
  });
});

describe('the cache changes no result', () => {
  test.each([
    ['cut short', (path) => writeFileSync(path, readFileSync(path).subarray(0, 40))],
    ['empty', (path) => writeFileSync(path, '')],
    ["each another's", (path, index, all) => index > 0 && cpSync(all[0], path)],
    ['folders', (path) => [rmSync(path), mkdirSync(path)]],
  ])('when its entries are %s', async (_, damage) => {
    const expected = await cold();
    // Each kind alone: a damaged list would hide what its packs do.
    for (const kind of [/\/pack-\w+$/, /\/list-\d+$/, /\/[\da-f]{32}$/]) {
      const home = folderWith();
      await built(out, [], home);
      const paths = entriesIn(home).filter((path) => kind.test(path));
      expect(paths).not.toEqual([]);
      paths.forEach(damage);
      expect(await built(out, [], home)).toEqual(expected);
    }
  });

  test('and spares a later build all reading', async () => {
    const home = folderWith();
    const packs = () =>
      entriesIn(home).flatMap((path) => (path.includes('/pack-') ? [[path, statSync(path).mtimeMs]] : []));
    await built(freshFolder(), [], home);
    const first = packs();
    await built(freshFolder(), [], home);
    expect(first.length).toBeGreaterThan(1);
    expect(packs()).toEqual(first);
  });

  test('when it cannot be written', async () => {
    const home = folderWith({ file: '' });
    chmodSync(home, 0o500);
    const expected = await cold();
    for (const place of [home, join(home, 'file')]) expect(await built(freshFolder(), [], place)).toEqual(expected);
    chmodSync(home, 0o700);
  });

  test('when builds share it at once', async () => {
    const shared = folderWith();
    const expected = await cold();
    for (const site of await Promise.all([1, 2, 3].map(() => built(freshFolder(), [], shared))))
      expect(site).toEqual(expected);
  });

  test('and --no-cache leaves it alone', async () => {
    const home = folderWith();
    await built(freshFolder(), ['--no-cache'], home);
    expect(readdirSync(home)).toEqual([]);
  });
});

test('a binding is published as the data that parse prints', async () => {
  writeFiles(tree, { 'bus0/part0.txt': 'Old part\n\nRequired properties:\n- reg: Its address, in µs.\n' });
  const { stdout } = await run(['parse', tree]);
  const [schema, twin] = stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
    .filter(({ id }) => id === 'bus0/part0');
  await built(out);
  expect(JSON.parse(readFileSync(join(out, 'model/bus0/part0.json'), 'utf8'))).toEqual({ ...schema, twin });
});
