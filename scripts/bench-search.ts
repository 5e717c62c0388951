// Looks up every compatible of a tree with the code that the browser runs, and weighs a first exact look-up.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { addressesAt } from '../src/catalog/addresses.ts';
import { bindingsAt } from '../src/catalog/bindings.ts';
import { openCatalog } from '../src/catalog/catalog.ts';
import { pageReader } from '../src/catalog/page-reader.ts';
import { queriesOf } from '../src/catalog/queries.ts';
import { savedModel } from '../src/catalog/saved-model.ts';
import type { Binding } from '../src/model/binding.ts';
import { withoutVendor } from '../src/model/names.ts';
import { exactIndexFiles } from '../src/search/exact-index.ts';
import { indexPath } from '../src/search/index-format.ts';
import { openIndex } from '../src/search/index-reader.ts';
import { lookUp } from '../src/search/look-up.ts';
import { readTree } from '../src/sources/read-tree.ts';
import { median } from './bench/measure.ts';
import { assetsOf } from './bench/page-weight.ts';

const MOST_BYTES = 60_000;
const addresses = addressesAt('/');

const [source, site] = process.argv.slice(2);
if (source === undefined) {
  console.error('usage: node scripts/bench-search.ts BINDINGS_DIR [SITE_DIR]');
  process.exit(2);
}

const tree = await readTree([source]);
const reader = pageReader(tree.documents, undefined);
const catalog = openCatalog(savedModel(tree, reader.pagesAt(reader.ids)));
const started = process.cpuUsage();
const files = exactIndexFiles(catalog);
const { user, system } = process.cpuUsage(started);
const served = new Map<string, { content: unknown; bytes: number }>();

const queries = queriesOf(catalog);
const expected = rightBindings([...catalog.pages.keys()].flatMap((id) => bindingsAt(id, queries)));
const misses: string[] = [];
const weights: number[] = [];
for (const [name, ids] of expected) {
  const { href, bytes } = await firstLookUp(name);
  if (!ids.some((id) => href === addresses.narrowed(id, name))) misses.push(`${name}: ${href ?? 'nothing'}`);
  weights.push(bytes);
}
weights.sort((a, b) => a - b);

const scripts = site === undefined ? 0 : scriptBytes(site);
const worst = (weights.at(-1) ?? 0) + scripts;
for (const miss of misses.slice(0, 20)) console.log(`wrong first result for ${miss}`);
console.log(`index: ${files.size} files, made in ${((user + system) / 1e6).toFixed(2)} s of CPU`);
console.log(`right binding first: ${expected.size - misses.length} of ${expected.size} compatibles`);
console.log(`index fetched, gzipped: median ${kilobytes(median(weights))}, most ${kilobytes(worst - scripts)}`);
console.log(`scripts, gzipped: ${site === undefined ? 'not counted without SITE_DIR' : kilobytes(scripts)}`);
console.log(`first exact look-up: at most ${kilobytes(worst)} (the bar is ${kilobytes(MOST_BYTES)})`);
process.exitCode = expected.size === 0 || misses.length > 0 || worst > MOST_BYTES ? 1 : 0;

/** For each string, the bindings that name it as their own or are named after it; failing those, the ones that fall back on it. */
function rightBindings(bindings: Binding[]): Map<string, string[]> {
  const documenting = bindings.filter(({ catchAll }) => !catchAll);
  const named = documenting.flatMap(({ id, compatibles }) =>
    compatibles.filter(({ match }) => !match).map((compatible) => ({ id, ...compatible })),
  );
  return new Map(
    [...Map.groupBy(named, ({ name }) => name)].map(([name, naming]) => {
      // A `select` only picks nodes, and documents a string only where no binding lists it.
      const listing = naming.filter(({ id, selected }) => !selected || isNamedAfter(id, name));
      const all = listing.length > 0 ? listing : naming;
      const own = all.filter(({ id, fallbackOnly }) => !fallbackOnly || isNamedAfter(id, name));
      return [name, (own.length > 0 ? own : all).map(({ id }) => id)];
    }),
  );
}

function isNamedAfter(id: string, compatible: string): boolean {
  return [compatible, withoutVendor(compatible)].includes(basename(id));
}

/** As on the search page with an empty cache, which also fetches the choices of its filters. */
async function firstLookUp(name: string): Promise<{ href?: string; bytes: number }> {
  let bytes = serve(indexPath('facets')).bytes;
  const index = openIndex(addresses, async (address) => {
    const file = serve(address.slice(addresses.root.length));
    bytes += file.bytes;
    return file.content;
  });
  const { hits, wantsProse } = await lookUp(index, name);
  return { href: hits[0]?.href, bytes: wantsProse ? Infinity : bytes };
}

/** The built site's own file, where there is a site. */
function serve(path: string): { content: unknown; bytes: number } {
  let file = served.get(path);
  if (!file) {
    const text = site === undefined ? (files.get(path) ?? '') : readFileSync(join(site, path), 'utf8');
    file = { content: JSON.parse(text), bytes: gzipSync(text).length };
    served.set(path, file);
  }
  return file;
}

/** Every script of the search page, with all that they import before they run. */
function scriptBytes(folder: string): number {
  const page = readFileSync(join(folder, 'search/index.html'), 'utf8');
  const names = assetsOf(folder, page).filter((name) => name.endsWith('.js'));
  if (names.length === 0) throw new Error(`${folder}: the search page has no scripts`);
  return names.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, '_astro', name))).length, 0);
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} KB`;
}
