import { beforeAll, describe, expect, test } from 'vitest';
import { ACME_TREE } from './support/acme-tree.ts';
import { buildAndServe, folderWith } from './support/bindery.ts';
import { clipboardOf, row, useBrowser } from './support/browser.ts';

const open = useBrowser();
const FORGE = 'https://example.org/linux';
let site: string;
let host: string;

beforeAll(async () => {
  const flags = ['--base', '/dt/', '--site', 'https://example.org', '--source-url', `${FORGE}/{path}#L{line}`];
  site = await buildAndServe([folderWith(ACME_TREE), ...flags]);
  host = `${site}bindings/storage/acme,host/`;
});

const markedText = (page) => page.locator('.marked').allInnerTexts();

describe('a pasted link', () => {
  test('lands on an inherited row, unfolded and marked', async () => {
    const page = await open(`${host}#lane-count`, { viewport: { width: 1000, height: 400 } });
    await expect.poll(() => markedText(page)).toEqual([expect.stringContaining('How many lanes are wired.')]);
    const { y } = await row(page, 'lane-count').boundingBox();
    expect(y).toBeGreaterThan(40);
    expect(y).toBeLessThan(300);
  });

  test("takes a name's own # as the anchor's", async () => {
    const page = await open(`${host}#power-domain-cells`);
    await expect.poll(() => markedText(page)).toEqual([expect.stringContaining('#power-domain-cells')]);
  });

  test("to a compatible lands on that device's row, where a page describes several", async () => {
    const page = await open(`${site}compatible/acme,mixer/#reg`);
    await page.waitForURL(/bindings/);
    await expect.poll(() => markedText(page)).toEqual([expect.stringContaining("the mixer's I2C address")]);
  });

  test('to a compatible of several bindings offers a choice that keeps the anchor', async () => {
    const page = await open(`${site}compatible/acme,shared/#reg`);
    await page.getByRole('link', { name: 'Acme demodulator' }).click();
    await page.waitForURL(`${site}bindings/media/acme,demod/?compatible=acme,shared#reg`);
    await expect.poll(() => markedText(page)).toEqual([expect.stringContaining('its address')]);
  });

  test('to source lines loads the source and marks them', async () => {
    const page = await open(`${site}bindings/sound/acme,codec/#L6-L7`);
    await expect
      .poll(() => markedText(page))
      .toEqual(['6- compatible: must be "acme,codec"', "7- reg: the codec's I2C address"]);
    const { y } = await page.locator('#L7').boundingBox();
    expect(y).toBeLessThan(page.viewportSize().height - 100);
    await page.locator('#L10 a').click({ modifiers: ['Shift'] });
    expect(page.url()).toMatch(/#L6-L10$/);
  });

  test("to a name that a pattern stands for lands on the pattern's row", async () => {
    const page = await open(`${host}#acme,delay-tx`);
    await expect.poll(() => markedText(page)).toEqual([expect.stringContaining('A delay line.')]);
  });

  test('to a property that is gone says so, and what is near it', async () => {
    const page = await open(`${host}#interrupt`);
    expect(await page.getByRole('alert').innerText()).toMatch(/no property interrupt\b.*Near it: interrupts/);
  });

  test('unfurls with a title, a description and a canonical address', async () => {
    const html = await (await fetch(host)).text();
    expect(html).toContain('<meta property="og:title" content="Acme storage host">');
    expect(html).toContain('<meta property="og:description" content="Drives one flash device over up to two lanes.">');
    expect(html).toContain('<link rel="canonical" href="https://example.org/dt/bindings/storage/acme,host/">');
    expect(await (await fetch(`${site}compatible/acme,a20-host/`)).text()).toContain(
      'og:title" content="acme,a20-host: Acme',
    );
    expect(await (await fetch(`${site}sitemap.xml`)).text()).toContain(
      '<loc>https://example.org/dt/bindings/storage/acme,host/</loc>',
    );
  });
});

describe('narrowing', () => {
  const shown = async (page, name) => (await row(page, name).innerText()).replace(/\s+/g, ' ');

  test('without a choice a rule reads in words; a choice changes the table and the address; Back undoes it', async () => {
    const page = await open(host);
    expect(await shown(page, 'resets')).toMatch(/conditional.*Required for acme,a20-host/);

    await page.getByLabel('Show for').selectOption('acme,a20-host');
    expect(page.url()).toBe(`${host}?compatible=acme,a20-host`);
    expect(await shown(page, 'resets')).toMatch(/^resets required/);
    expect(await shown(page, 'resets')).not.toContain('Required for');
    expect(await shown(page, 'clock-names')).toMatch(/order\. 3 entries: core, iface, bus$/);

    await page.getByLabel('Show for').selectOption('acme,a10-host');
    expect(await shown(page, 'resets')).toMatch(/^resets forbidden/);
    expect(await shown(page, 'clock-names')).toMatch(/order\. 1 entry: core$/);

    await page.goBack();
    await page.goBack();
    await expect.poll(() => shown(page, 'resets')).toMatch(/^resets conditional/);
  });

  test("a compatible's address arrives narrowed, with its anchor", async () => {
    const page = await open(`${site}compatible/acme,a20-host/#resets`);
    await page.waitForURL(`${host}?compatible=acme,a20-host#resets`);
    await expect.poll(() => markedText(page)).toEqual([expect.stringMatching(/^resets\s+required/)]);
  });

  test('"Copy node" gives the chosen compatible with what it requires', async () => {
    const copied = async (address) => {
      const page = await open(address);
      await page.locator('.narrowing.narrowed').getByRole('button', { name: 'Copy node' }).click();
      return clipboardOf(page);
    };
    const a11 = await copied(`${host}?compatible=acme,a11-host`);
    expect(a11).toMatch(
      /^storage@\w+ \{\n\tcompatible = "acme,a11-host", "acme,host";\n\treg = .*\n\tinterrupts = .*\n\};\n$/,
    );
    expect(await copied(`${host}?compatible=acme,a20-host`)).toContain('\tresets = ');
    expect(await copied(`${site}bindings/storage/acme,rom-v4.0/?compatible=acme,rom64`)).toContain(
      '\tcompatible = "acme,rom64";\n\treg',
    );
    expect(await copied(`${site}bindings/sound/acme,codec/?compatible=acme,codec`)).toContain(
      '\tcompatible = "acme,codec";\n\treg',
    );
  });
});

describe('a row', () => {
  test('copies its link bare, as Markdown and for mail', async () => {
    const page = await open(host);
    const copied = async (choice) => {
      await row(page, 'interrupts').getByRole('button').click();
      await page.getByRole('button', { name: choice, exact: true }).click();
      return clipboardOf(page);
    };
    expect(await copied('Copy link')).toBe(`${host}#interrupts`);
    expect(await copied('Copy Markdown')).toContain(
      `[\`interrupts\`](${host}#interrupts) (required, \`prop-encoded-array\`)`,
    );
    expect(await copied('Copy quotation for mail')).toContain(
      '\n  | Raised when a transfer ends. 1 entry. Or: interrupts-extended, in\n',
    );
  });

  test('links to its line in the source and on the forge', async () => {
    const links = row(await open(host), 'interrupts').locator('.origin a');
    expect(await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')))).toEqual([
      '#L28',
      `${FORGE}/Documentation/devicetree/bindings/storage/acme,host.yaml#L28`,
    ]);
  });

  test('of a long table is found with the filter', async () => {
    const page = await open(`${site}bindings/media/acme,tuner/`);
    await page.getByRole('searchbox', { name: /^Filter/ }).fill('stage 17');
    expect(await page.locator('tbody tr:visible .name').allInnerTexts()).toEqual(['acme,tuning-17']);
  });
});

describe('an example', () => {
  test('explains a property on hover and on focus', async () => {
    const page = await open(host);
    await page.locator('.example').getByRole('link', { name: 'interrupts' }).hover();
    expect(await page.getByRole('tooltip').innerText()).toContain('Raised when a transfer ends.');
    await page.locator('.example').getByRole('link', { name: 'reg' }).focus();
    expect(await page.getByRole('tooltip').innerText()).toContain('addresses');
  });

  test('is copied whole, and leads to its header', async () => {
    const page = await open(host);
    await page.getByRole('button', { name: 'Copy the example' }).click();
    expect(await clipboardOf(page)).toMatch(/^#include <dt-bindings\/acme\/irq.h>\nstorage@1000 \{\n.*\n\};\n$/s);
    const header = page.getByRole('link', { name: 'dt-bindings/acme/irq.h' });
    expect(await header.getAttribute('href')).toContain(`${FORGE}/include/dt-bindings/acme/irq.h`);
  });

  test('is coloured differently in light and dark', async () => {
    const colours = async (colorScheme) =>
      (await open(host, { colorScheme }))
        .locator('.example :is(.number, .node)')
        .evaluateAll((all) => all.slice(0, 2).map((each) => getComputedStyle(each).color));
    expect(new Set([...(await colours('light')), ...(await colours('dark'))]).size).toBe(4);
  });
});

describe('browsing', () => {
  const mainText = async (path) => (await open(site + path, { javaScriptEnabled: false })).locator('main').innerText();

  test.each([
    ['', /7 devicetree bindings.*storage.*Acme Devices/s],
    ['vendor/acme/', /Acme Devices.*Acme audio codec.*acme,mixer/s],
    ['subsystem/storage/', /Acme storage host.*Storage host, common properties/s],
    ['property/lane-count/', /Defined in 1 binding.*storage\/host-common.*How many lanes/s],
    ['undocumented/', /acme,fan 1 board file/],
    ['compatible/acme,fan/', /No binding documents this.*arch\/arm\/boot\/dts\/acme.dts:6/s],
    ['bindings/storage/acme,host/', /Used by.*drivers\/storage\/acme.c:2.*acme.dts:3.*Builds on storage\/host-common/s],
    ['bindings/storage/host-common/', /Built on by storage\/acme,host/],
    ['bindings/storage/acme,broken/', /Incomplete\. Line 3.*acme,broken.*invalid-yaml/s],
  ])('/%s reads with scripts off', async (path, words) => {
    expect(await mainText(path)).toMatch(words);
  });
});
