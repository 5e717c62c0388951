import { beforeAll, expect, test } from 'vitest';
import { buildAndServe, folderWith } from './support/bindery.ts';
import { useBrowser } from './support/browser.ts';

const open = useBrowser();
const TREE = {
  'lamp.yaml': `title: Any lamp\nproperties: { ${[...'abcdefg', 'hue'].map((name) => `${name}: true`)} }`,
  'acme,lamps.yaml': `title: Acme lamps
properties:
  compatible: { enum: ['acme,lamps2', 'acme,lamps4'] }
  interrupts: { maxItems: 1 }
patternProperties:
  '^lamp-[0-3]$': { type: object, $ref: 'lamp.yaml#' }
if: { properties: { compatible: { contains: { const: 'acme,lamps4' } } } }
then: { properties: { fader: { type: object, properties: { steps: true } } } }
else: { patternProperties: { '^lamp-[2-3]$': false } }
additionalProperties: true`,
  'acme,typo.yaml': "title: Typo\nproperties: { compatible: { const: 'acme,typo' }, never-here: false }",
};
let site: string;

beforeAll(async () => {
  site = await buildAndServe([folderWith(TREE)]);
});

const markedText = (page) => page.locator('.marked').allInnerTexts();

test("a link to what a child inherits goes on to that schema's row", async () => {
  const page = await open(`${site}compatible/acme,lamps2/#hue`);
  await page.waitForURL(`${site}bindings/lamp/#hue`);
  await expect.poll(() => markedText(page)).toEqual([expect.stringContaining('hue')]);
});

test('a link to interrupts-extended lands on interrupts', async () => {
  const page = await open(`${site}bindings/acme,lamps/#interrupts-extended`);
  await expect.poll(() => markedText(page)).toEqual([expect.stringMatching(/^interrupts\b/)]);
});

test('a link to what dt-schema allows everywhere is not called a mistake', async () => {
  const page = await open(`${site}bindings/acme,lamps/#pinctrl-names`);
  expect(await page.getByRole('alert').innerText()).toContain('but dt-schema allows it here');
});

test('a pattern that forbids children keeps the anchor that it had as a row, and a forbidden name its page', async () => {
  const page = await open(`${site}bindings/acme,lamps/`);
  expect(await page.locator('.node:has(> header > [id="^lamp-[2-3]$"])').innerText()).toContain(
    'Not allowed with acme,lamps2',
  );
  expect(await (await open(`${site}property/never-here/`)).getByRole('table').innerText()).toContain('forbidden');
});

test('a node of a branch that does not apply goes on narrowing', async () => {
  for (const [name, isVisible] of [
    ['acme,lamps4', true],
    ['acme,lamps2', false],
  ]) {
    const page = await open(`${site}bindings/acme,lamps/?compatible=${name}`);
    await expect.poll(() => page.locator('[id="node:fader"]').isVisible()).toBe(isVisible);
  }
});

test("a core schema has a page that is marked as Bindery's summary", async () => {
  const page = await open(`${site}bindings/chosen/#stdout-path`);
  await expect.poll(() => markedText(page)).toEqual([expect.stringContaining('stdout-path')]);
  expect(await page.getByRole('article').innerText()).toContain('Bindery’s own summary');
});
