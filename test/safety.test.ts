import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folderWith, run, serve } from './support/bindery.ts';
import { row, useBrowser } from './support/browser.ts';

const open = useBrowser();
const MARKUP = '<img src=x onerror=alert(1)> {1+1} </script> [x](javascript:alert(1)) "__blank-title__"';
const ODD_IDS = [
  'odd/100%',
  'odd/a#b',
  'odd?/c d',
  'odd/[x]',
  'odd/cafe\u0301',
  'odd/~1~',
  '__proto__',
  'odd/x.html',
  'odd/x',
  'odd/x/y',
];
const device = (name) => `Device\n\nRequired properties:\n- compatible: "${name}"\n`;
let parent: string;
let site: string;
let messages: string;

beforeAll(async () => {
  const tree = folderWith({
    ...Object.fromEntries(ODD_IDS.map((id, index) => [`${id}.txt`, device(`acme,odd${index}`)])),
    'markup.txt': `${MARKUP}\n\nimport fs from "node:fs"\n\nexport const x = 1\n\nRequired properties:\n- compatible: "acme,markup"\n- acme,x: ${MARKUP}\n`,
    'names.yaml': `title: Names\nproperties:\n  compatible:\n    oneOf:\n      - enum: ["../../escaped", "..", "index.html", "__proto__", "__blank__"]\n      - pattern: "^(a+)+$"\n  __proto__: {description: Just a name.}\n  constructor: true\n  "../../up": true\n`,
    'brackets.txt': `${device('acme,brackets')}- acme,y: ${'[("<{`\''.repeat(115_000)}\n\nExample:\nx { y = ${'<("['.repeat(1000)} };\n`,
    'huge.txt': `${device('acme,huge')}${'words and words\n'.repeat(140_000)}`,
  });
  parent = folderWith();
  const outcome = await run(['build', tree, '--out', join(parent, 'site'), '--title', MARKUP]);
  expect(outcome.status, outcome.stderr).toBe(0);
  messages = outcome.stderr;
  site = await serve(['preview', join(parent, 'site')]);
});

test('markup, expressions and imports in a binding stay text', async () => {
  const page = await open(`${site}bindings/markup/`);
  expect(await page.locator('h1').innerText()).toBe(MARKUP);
  expect(await row(page, 'acme,x').innerText()).toContain(MARKUP);
  expect(await page.locator('article').innerText()).toMatch(/import fs from "node:fs"\s+export const x = 1/);
  expect(await page.locator('img, [href^="javascript"]').count()).toBe(0);
});

test('markup stays text on the pages of properties and compatibles', async () => {
  const page = await open(`${site}property/acme,x/`);
  expect(await page.locator('tbody').innerText()).toContain(MARKUP);
  expect(await page.locator('img').count()).toBe(0);
});

test.each(ODD_IDS)('the binding %s is at its own address, with its source', async (id) => {
  const page = await open(`${site}compatible/acme,odd${ODD_IDS.indexOf(id)}/#L4`);
  await page.waitForURL(/bindings/);
  expect(decodeURIComponent(new URL(page.url()).pathname)).toBe(`/bindings/${id}/`);
  expect(await page.locator('#L4').innerText()).toContain(`acme,odd${ODD_IDS.indexOf(id)}`);
});

test('no name writes outside the site, and __proto__ is just a name', async () => {
  expect(readdirSync(parent)).toEqual(['site']);
  expect(readdirSync(join(parent, 'site'))).not.toContain('escaped');
  const page = await open(`${site}compatible/__proto__/#__proto__`);
  await page.waitForURL(/bindings/);
  expect(await page.locator('.marked').innerText()).toContain('Just a name.');
});

test('a pattern that backtracks gives its answer in the browser', async () => {
  const page = await open(`${site}bindings/names/?compatible=${'a'.repeat(200)}!`);
  expect(await page.locator('.narrowing [role=status]:not(:empty)').innerText()).toContain('does not document');
});

test('a very long line of brackets gets its page, and a binding past the limit a refusal that names it', async () => {
  expect(await (await fetch(`${site}bindings/brackets/`)).text()).toContain('id="acme,y"');
  expect(messages).toMatch(/huge\.txt:1: error: .*2 MB/);
});
