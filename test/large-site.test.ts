import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { build, folderWith, serve } from './support/bindery.ts';
import { useBrowser } from './support/browser.ts';
import { manyBindings } from './support/many-bindings.ts';

/** Enough for several threads. */
const COUNT = 1500;
const open = useBrowser();
let site: string;

beforeAll(async () => {
  site = await build([folderWith(manyBindings(COUNT))]);
});

test('every binding has its own page, source and address', () => {
  const read = (path) => readFileSync(join(site, path), 'utf8');
  for (let number = 0; number < COUNT; number++) {
    const id = `bus${number % 5}/part${number}`;
    const page = read(`bindings/${id}/index.html`);
    expect(page).toContain(`<h1>Part ${number}</h1>`);
    expect(page).toContain(number % 2 === 0 ? 'How many lanes are wired.' : `acme,part${number + 1}`);
    expect(read(`source/${id}${number % 2 === 0 ? '.yaml' : ''}.txt`)).toContain(`"acme,part${number}"`);
    expect(read(`compatible/acme,part${number}/index.html`)).toContain(
      `/bindings/${id}/?compatible=acme,part${number}`,
    );
  }
  expect(read('property/reg/index.html')).toContain(`Defined in ${COUNT / 2} bindings`);
});

test('a search of the prose finds pages from all over the tree', async () => {
  const address = await serve(['preview', site]);
  for (const number of [2, 700, 1104, 1498]) {
    const page = await open(`${address}search/?q="gain of part ${number}"`);
    const first = page.getByRole('list', { name: 'Search results' }).getByRole('link').first();
    expect(await first.getAttribute('href')).toBe(`/bindings/bus${number % 5}/part${number}/`);
  }
});
