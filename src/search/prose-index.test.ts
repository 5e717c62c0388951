import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { binding, catalogOf } from './catalog.test-support.ts';
import { proseIndexFiles } from './prose-index.ts';
import { proseRecord } from './prose-records.ts';

const many = catalogOf(
  Array.from({ length: 300 }, (_, n) =>
    binding(`bus${n % 7}/chip${n}`, {
      compatibles: [`vendor${n % 11},chip${n}`],
      description: `Chip ${n} of family ${n % 13}.`,
    }),
  ),
);

const proseRecords = (catalog) => [...catalog.pages.values()].map(proseRecord);

async function indexOf(catalog, options = {}) {
  const files = await proseIndexFiles(proseRecords(catalog), { isFirst: true, parts: 1, isCompact: false, ...options });
  return Object.fromEntries(files.map(([path, bytes]) => [path, Buffer.from(bytes).toString('base64')]));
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
  const [first, ...others] = await Promise.all([indexOf(many), indexOf(many), indexOf(many)]);
  expect(Object.keys(first)).toContain('pagefind.js');
  expect(others).toEqual([first, first]);
  expect(children()).toBe('');
});

test('a compact index has fewer fragment files than pages', async () => {
  const fragments = Object.keys(await indexOf(many, { isCompact: true })).filter((path) =>
    path.startsWith('fragment/'),
  );
  expect(fragments.length).toBeGreaterThan(0);
  expect(fragments.length).toBeLessThan(many.pages.size);
});

test('bindings with no words, or with broken characters, still get an index', async () => {
  const catalog = catalogOf([binding('empty'), binding('broken', { title: 'a \ud800 \0' })]);
  expect(Object.keys(await indexOf(catalog))).toContain('pagefind-entry.json');
});

test('only the first part has the scripts', async () => {
  const paths = Object.keys(await indexOf(many, { isFirst: false, parts: 2 }));
  expect(paths).toContain('pagefind-entry.json');
  expect(paths).not.toContain('pagefind.js');
});
