import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { assetsOf, pageWeight } from '../scripts/bench/page-weight.ts';
import { filesIn } from '../src/files.ts';
import { ACME_TREE } from './support/acme-tree.ts';
import { build, folderWith, outcomeOf, PACKAGE, run, serve, start } from './support/bindery.ts';

let tree: string;
let site: string;
let mdx: string;

beforeAll(async () => {
  tree = folderWith(ACME_TREE);
  mdx = join(folderWith(), 'mdx');
  site = await build([tree, '--mdx', mdx]);
});

function contentsOf(folder: string) {
  return Object.fromEntries(filesIn(folder).map(([path, content]) => [path, content.toString('latin1')]));
}

test('--mdx keeps one file a binding', () => {
  const files = contentsOf(mdx);
  expect(Object.keys(files).filter((path) => path.endsWith('.mdx'))).toHaveLength(7);
  expect(files['sound/acme,codec.mdx']).toContain('<Property name="acme,settle-ms" presence="optional"');
});

test('two builds at once, into one folder, both give the bytes of a build alone', async () => {
  const parent = folderWith();
  const out = join(parent, 'site');
  const outcomes = await Promise.all([1, 2].map(() => run(['build', tree, '--out', out])));
  expect(outcomes.map(({ status }) => status)).toEqual([0, 0]);
  expect(contentsOf(out)).toEqual(contentsOf(site));
  expect(readdirSync(parent)).toEqual(['site']);
  expect(outcomes[0].stderr).toMatch(
    /acme,broken\.yaml:3:.*error.*\n {2}hint: .*7 bindings, \d+ compatibles, \d+ faults?.*Built in .*read \d.*bindery preview/s,
  );
});

test('a binding page with its styles and scripts is under 50 KB compressed, and holds no search code', () => {
  const path = 'bindings/storage/acme,host/index.html';
  const assets = assetsOf(site, readFileSync(join(site, path), 'utf8'));
  expect(assets.length).toBeGreaterThan(3);
  expect(pageWeight(site, path)).toBeLessThan(50_000);
  expect(assets.map((name) => readFileSync(join(site, '_astro', name), 'utf8')).join('')).not.toMatch(
    /search-index|pagefind/,
  );
});

test.each(['--out', '--mdx'])('%s refuses a folder that Bindery did not write', async (flag) => {
  const cwd = folderWith({ 'mine/notes.txt': 'keep me' });
  const { status, stderr } = await run(['build', tree, flag, 'mine'], { cwd });
  expect([status, contentsOf(cwd)]).toEqual([2, { 'mine/notes.txt': 'keep me' }]);
  expect(stderr).toMatch(/holds files that Bindery did not write\n {2}hint: /);
});

test('a failed or interrupted build leaves the site whole; the next replaces it, and keeps what the user added', async () => {
  const out = await build([tree]);
  writeFileSync(join(out, 'CNAME'), 'example.org');
  const before = contentsOf(out);
  const other = folderWith({ 'lone.txt': 'Lone\n\nRequired properties:\n- compatible: "acme,lone"\n' });

  const failed = await run(['build', other, '--out', out, '--guides', folderWith({ 'bad.mdx': '# Bad\n\n<Open>\n' })]);
  expect(failed.status).toBe(2);
  expect(failed.stderr).toMatch(/bad\.mdx.*\n {2}hint: /);

  for (const signal of ['SIGINT', 'SIGKILL']) {
    const running = start(['build', other, '--out', out]);
    await expect.poll(() => readdirSync(join(out, '..')).length, { timeout: 60_000, interval: 10 }).toBe(2);
    running.child.kill(signal);
    expect((await outcomeOf(running)).status).not.toBe(0);
    expect(contentsOf(out)).toEqual(before);
  }

  expect((await run(['build', other, '--out', out])).status).toBe(0);
  const core = new Set(readdirSync(join(PACKAGE, 'content/core')).map((name) => name.replace('.yaml', '')));
  expect(readdirSync(join(out, 'bindings')).toSorted()).toEqual([...core, 'lone'].toSorted());
  expect(existsSync(join(out, 'CNAME'))).toBe(true);
  expect(readdirSync(join(out, '..'))).toEqual(['site']);
});

test('a folder with a list of version 1 is accepted and cleaned, but never loses a folder of the user', async () => {
  const out = folderWith({
    '.bindery': 'Written by Bindery, which replaces these at each build:\n_astro\nbindings\nguides\n',
    '_astro/old.js': '',
    'bindings/gone/index.html': '',
    'guides/index.html': '',
    CNAME: 'example.org',
    'model/mine.txt': 'keep me',
  });
  const before = contentsOf(out);
  const refused = await run(['build', tree, '--out', out]);
  expect([refused.status, contentsOf(out)]).toEqual([2, before]);
  expect(refused.stderr).toMatch(/model", which Bindery did not write\n {2}hint: /);

  rmSync(join(out, 'model'), { recursive: true });
  expect((await run(['build', tree, '--out', out])).status).toBe(0);
  expect(contentsOf(out)).toEqual({ ...contentsOf(site), CNAME: 'example.org' });
});

test('preview serves as a static host would, on loopback, and nothing outside its folder', async () => {
  const parent = folderWith({
    'secret.txt': 'secret',
    'site/index.html': 'home',
    'site/404.html': 'lost',
    'site/a,b/index.html': 'page',
  });
  symlinkSync(join(parent, 'secret.txt'), join(parent, 'site/link.txt'));
  const { hostname, port } = new URL(await serve(['preview', join(parent, 'site')]));
  const answer = (path) =>
    new Promise((resolve) => {
      get({ hostname, port, path }, async (response) =>
        resolve(`${response.statusCode} ${response.headers.location ?? (await response.toArray()).join('')}`),
      );
    });
  expect(hostname).toBe('127.0.0.1');
  expect(await Promise.all(['/', '/a%2Cb/', '/a,b?x=1'].map(answer))).toEqual([
    '200 home',
    '200 page',
    '302 /a,b/?x=1',
  ]);
  for (const path of [
    '/nothing',
    '/../secret.txt',
    '/..%2Fsecret.txt',
    '/%2e%2e/secret.txt',
    '/link.txt',
    '/%',
    '/%00',
  ]) {
    expect(await answer(path)).toBe('404 lost');
  }
});
