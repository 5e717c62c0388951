import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { filesBelow } from '../../scripts/bench/trees.ts';
import { folderWith } from '../sources/folders.test-support.ts';
import { binding, catalogOf } from './catalog.test-support.ts';

const scratch = folderWith({}, afterAll);

const many = catalogOf(
  Array.from({ length: 300 }, (_, n) =>
    binding(`bus${n % 7}/chip${n}`, {
      compatibles: [`vendor${n % 11},chip${n}`],
      description: `Chip ${n} of family ${n % 13}.`,
    }),
  ),
);

function filesIn(folder) {
  return Object.fromEntries(filesBelow(folder).map((path) => [path, readFileSync(join(folder, path), 'base64')]));
}

test("a record holds the binding's own words, once, under a relative address", () => {
  const properties = [
    { name: 'acme,gain', description: 'Gain of\n  the amplifier', values: [{ value: 1, meaning: 'loud' }] },
    { name: 'reg', description: 'Standard words.', descriptionFrom: 'standard' },
    { name: 'label', description: 'Inherited words.', inheritedFrom: 'common' },
  ];
  const codec = binding('sound/acme,codec', {
    title: 'Codec',
    description: 'Codec',
    compatibles: ['acme,codec'],
    properties,
  });
  expect(proseRecords(catalogOf([codec]))).toEqual([
    {
      url: 'bindings/sound/acme,codec/',
      language: 'en',
      content: 'Codec. acme,gain: Gain of the amplifier 1: loud.',
      meta: { title: 'Codec' },
      filters: { page: ['sound/acme,codec'], vendor: ['acme'], subsystem: ['sound'], format: ['yaml'] },
    },
  ]);
});

test('builds that run at once write the same bytes, and leave no process behind', async () => {
  const children = () => spawnSync('pgrep', ['-P', String(process.pid), 'pagefind'], { encoding: 'utf8' }).stdout;
  const folders = ['a', 'b', 'c'].map((name) => join(scratch, name));
  await Promise.all(folders.map((folder) => buildProseIndex(many, folder)));
  const [first, ...others] = folders.map(filesIn);
  expect(Object.keys(first)).toContain('pagefind.js');
  expect(others).toEqual([first, first]);
  expect(children()).toBe('');
});

test('a compact index has fewer fragment files than pages', async () => {
  await buildProseIndex(many, join(scratch, 'compact'), { compact: true });
  expect(readdirSync(join(scratch, 'compact/fragment')).length).toBeLessThan(many.pages.size);
});

test('bindings with no words, or with broken characters, still get an index', async () => {
  await buildProseIndex(
    catalogOf([binding('empty'), binding('broken', { title: 'a \ud800 \0' })]),
    join(scratch, 'empty'),
  );
  expect(readdirSync(join(scratch, 'empty'))).toContain('pagefind-entry.json');
});

test('a folder that cannot be written is an error', async () => {
  writeFileSync(join(scratch, 'file'), '');
  await expect(buildProseIndex(many, join(scratch, 'file/below'))).rejects.toThrow(/ENOTDIR/);
});
