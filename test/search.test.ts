import axe from 'axe-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildAndServe, folderWith } from './support/bindery.ts';
import { useBrowser } from './support/browser.ts';

const HOSTILE = '<img src=x onerror="window.hacked=1"> <mark>';

const schema = (title, compatible, description = 'A device.') => `title: ${JSON.stringify(title)}
description: ${JSON.stringify(description)}
properties:
  compatible: ${JSON.stringify(compatible)}
  reg: { maxItems: 1 }
`;

const TREE = {
  'bindings/serial/acme,uart.yaml': `${schema('Acme serial port', { enum: ['acme,zx900-uart', 'acme,zx910-uart'] }, 'It throttles the sender by handshake.')}  acme,fifo-depth: { description: Bytes in the queue. }\n`,
  'bindings/gpu/acme,gpu.yaml': schema('Acme GPU', { pattern: '^acme,gpu-[0-9]{3}$' }),
  'bindings/misc/slow.yaml': schema('Slow', { pattern: '^acme,(a+)+$' }),
  'bindings/misc/hostile.yaml': schema(`Trap ${HOSTILE}`, { const: 'acme,trap' }, `A tripwire ${HOSTILE} here.`),
  'bindings/misc/first.yaml': schema('First', { const: 'acme,twice' }, 'It sits behind a serial port.'),
  'bindings/misc/second.yaml': schema('Second', { const: 'acme,twice' }),
  'bindings/misc/many.yaml': schema('Many', { enum: Array.from({ length: 120 }, (_, n) => `acme,widget${n}`) }),
  'bindings/hwmon/zenith,sensor.txt':
    'Zenith sensor\n\nIt needs no handshake.\n\nRequired properties:\n- compatible: "zenith,zx900-temp"\n- reg: The address.\n',
  'bindings/vendor-prefixes.yaml': 'patternProperties:\n  "^zenith,.*":\n    description: Far Point Devices\n',
  'boards/demo.dts': '/ {\n\tthing {\n\t\tcompatible = "acme,mystery";\n\t};\n};\n',
};
const OLD_TREE = { 'tty/acme,uart.yaml': schema('Old port', { const: 'acme,zx800-uart' }, 'An antique.') };
const UART = 'bindings/serial/acme,uart/';

const open = useBrowser();
let site: string;
let compact: string;

beforeAll(async () => {
  const tree = folderWith(TREE);
  site = await buildAndServe([`new=${tree}`, `old=${folderWith(OLD_TREE)}`, '--base', '/dt/']);
  compact = await buildAndServe([tree, '--compact']);
});

const box = (page) => page.getByRole('search').getByLabel('Search', { exact: true });
const results = (page) => page.getByRole('list', { name: 'Search results' }).getByRole('link');
const settled = (page) => page.locator('.hits[aria-busy=false]').waitFor({ state: 'attached' });
const namesOf = (links) => links.locator('.hit-name').allTextContents();

async function search(query, rest = '', options = {}) {
  const page = await open(`${site}search/?q=${encodeURIComponent(query)}${rest}`, options);
  await settled(page);
  return page;
}

/** The addresses that a page asks for from now on. */
function requestsOf(page) {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  return requests;
}

describe('the search page', () => {
  test.each([
    ['acme,zx910-uart', `${UART}?compatible=acme,zx910-uart`, 'Acme serial port'],
    ['ZX910', `${UART}?compatible=acme,zx910-uart`, 'acme,zx910-uart'],
    ['acme,*10-uart', `${UART}?compatible=acme,zx910-uart`, 'acme,zx910-uart'],
    ['compatible = "acme,zx910-uart", "acme,trap";', `${UART}?compatible=acme,zx910-uart`, 'acme,zx910-uart'],
    ['of:NserialT(null)Cacme,zx910-uartCacme,trap', `${UART}?compatible=acme,zx910-uart`, 'acme,zx910-uart'],
    ['acme,gpu-123', 'bindings/gpu/acme,gpu/?compatible=acme,gpu-123', 'matches the pattern'],
    ['i2c:gpu-123', 'bindings/gpu/acme,gpu/?compatible=acme,gpu-123', 'matches the pattern'],
    ['acme,fifo-depth', 'property/acme,fifo-depth/', 'In 1 binding'],
    ['serial/acme,uart.txt', UART, 'Acme serial port'],
    ['far point', 'vendor/zenith/', 'Far Point Devices'],
    ['acme,mystery', 'compatible/acme,mystery/', 'Used by 1 board file'],
    ['throttle', UART, 'It throttles the sender'],
  ])('%s leads first to %s', async (query, address, words) => {
    const page = await search(query);
    const first = results(page).first();
    expect(await first.getAttribute('href')).toBe(`/dt/${address}`);
    expect(await first.textContent()).toContain(words);
    expect((await page.request.get(site + address)).status()).toBe(200);
  });

  test('an unknown compatible is said to be so, above its near misses', async () => {
    const page = await search('acme,zx910-urat');
    expect(await page.getByRole('main').getByRole('status').textContent()).toContain('No binding documents this');
    expect((await namesOf(results(page)))[0]).toBe('acme,zx910-uart');
  });

  test('an exact look-up loads no whole list, no pattern engine and no Pagefind until it is asked to', async () => {
    const page = await open(site);
    const requests = requestsOf(page);
    await page.goto(`${site}search/?q=acme,zx910-uart`);
    await settled(page);
    const heavy = () =>
      requests.filter((url) => /pagefind|\/match\.|(bindings|compatibles|properties)\.json/.test(url));
    expect(heavy()).toEqual([]);
    await page.getByRole('button', { name: /Also search/ }).click();
    await expect.poll(heavy).toContain(`${site}pagefind/pagefind.js`);
    expect(page.url()).toBe(`${site}search/?q=acme,zx910-uart&everywhere=1`);
  });

  test('filters narrow names and prose, and stand in the address', async () => {
    const page = await search('zx900*');
    await page.getByLabel('Vendor').selectOption('zenith');
    await expect.poll(() => namesOf(results(page))).toEqual(['zenith,zx900-temp']);
    expect(page.url()).toBe(`${site}search/?q=zx900%2A&vendor=zenith`);
    expect(await namesOf(results(await search('handshake')))).toHaveLength(2);
    expect(await namesOf(results(await search('handshake', '&format=text')))).toEqual(['hwmon/zenith,sensor']);
    const bySubsystem = await search('handshake', '&subsystem=serial');
    expect(await namesOf(results(bySubsystem))).toEqual(['serial/acme,uart']);
    expect(await bySubsystem.getByLabel('Subsystem').inputValue()).toBe('serial');
  });

  test('a page that is found by name is not listed again for its prose', async () => {
    const page = await search('serial port');
    expect(await namesOf(results(page))).toEqual(['serial/acme,uart', 'serial', 'misc/first', 'chosen']);
    expect(await page.getByRole('main').getByRole('status').textContent()).toContain('2 by name, 2 in the text');
    expect(await namesOf(results(await search('serial port', '&subsystem=serial')))).toEqual(['serial/acme,uart']);
  });

  test('typing changes the results and the address, and the arrows and Enter open one', async () => {
    const page = await search('');
    await page.keyboard.type('zx910');
    await expect.poll(() => namesOf(results(page))).toEqual(['acme,zx910-uart']);
    expect(page.url()).toBe(`${site}search/?q=zx910`);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site}${UART}?compatible=acme,zx910-uart`);
  });

  test('a word that no page has finds nothing, though a shorter word starts it', async () => {
    expect(await (await search('aqzzyzx')).getByRole('main').getByRole('status').textContent()).toBe('No results.');
  });

  test('a long list comes a part at a time', async () => {
    const page = await search('acme,widget*');
    expect(await results(page).count()).toBe(100);
    await page.getByRole('button', { name: /Show more/ }).click();
    await expect.poll(() => results(page).count()).toBe(120);
  });

  test('a pattern that would backtrack for ever is answered', async () => {
    const page = await search(`acme,${'a'.repeat(200)}b`);
    expect(await page.getByRole('main').textContent()).toContain('No binding documents this');
  });

  test.each(['tripwire', 'acme,trap', `compatible = "${HOSTILE}"`])(
    'markup stays text in the results for %s',
    async (query) => {
      const page = await search(query);
      expect(await page.getByRole('main').textContent()).toContain('<img src=x onerror=');
      expect(await page.locator('main img').count()).toBe(0);
    },
  );

  test('an index that does not arrive is reported, and tried again', async () => {
    const page = await search('');
    await page.route('**/shards.json', (route) => route.abort(), { times: 1 });
    await box(page).fill('acme,trap');
    await page.getByText('The search index could not be loaded').waitFor();
    await box(page).press('Enter');
    await expect.poll(() => namesOf(results(page))).toEqual(['acme,trap']);
  });

  test.each(['zx800', 'antique'])('%s is found only within its version', async (query) => {
    expect(
      await results(await search(query))
        .filter({ hasText: 'Old port' })
        .count(),
    ).toBe(0);
    const page = await open(`${site}v/old/search/?q=${query}`);
    expect(await results(page).first().getAttribute('href')).toContain('/dt/v/old/bindings/tty/acme,uart/');
  });
});

describe('the search box', () => {
  test.each(['/', 'Control+k'])('%s opens it, and only then is search code loaded', async (key) => {
    const page = await open(site + UART);
    const requests = requestsOf(page);
    await page.keyboard.press(key);
    await page.keyboard.type('serial/acme');
    await page.getByRole('option').first().waitFor();
    expect(await box(page).inputValue()).toBe('serial/acme');
    expect(requests.some((url) => url.includes('/suggestions-'))).toBe(true);
  });

  test('the arrows choose a suggestion, and Enter opens it', async () => {
    const page = await open(site);
    await box(page).fill('acme,zx9');
    await page.getByRole('option', { name: /zx910/ }).waitFor();
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
    const chosen = page.getByRole('option', { selected: true });
    expect(await box(page).getAttribute('aria-activedescendant')).toBe(await chosen.getAttribute('id'));
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site}${UART}?compatible=acme,zx910-uart`);
  });

  test('Escape closes the suggestions and keeps the text, and Enter then goes to the search page', async () => {
    const page = await open(site);
    await box(page).fill('zx910');
    await page.getByRole('option').first().waitFor();
    await page.keyboard.press('Escape');
    expect(await box(page).getAttribute('aria-expanded')).toBe('false');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${site}search/?q=zx910`);
  });

  test('prose is suggested too, and a click opens it', async () => {
    const page = await open(site);
    await box(page).fill('throttle');
    await page.getByRole('option', { name: /throttles the sender/ }).click();
    await page.waitForURL(site + UART);
  });

  test('with scripts off it is a plain form', async () => {
    const page = await open(site, { javaScriptEnabled: false });
    await box(page).fill('zx910');
    await box(page).press('Enter');
    await page.waitForURL(`${site}search/?q=zx910`);
  });
});

describe('a dead address', () => {
  const matches = (page) => page.getByRole('list', { name: 'Matches' }).getByRole('link');

  test.each([
    ['bindings/serial/acme,uart.txt#reg', `${UART}#reg`],
    ['bindings/tty/acme,uart/?compatible=acme,zx910-uart#reg', `${UART}?compatible=acme,zx910-uart#reg`],
    ['v/old/bindings/serial/acme,uart.yaml#reg', 'v/old/bindings/tty/acme,uart/#reg'],
    ['bindings/hwmon/', 'subsystem/hwmon/'],
    ['v/old/property/', 'v/old/'],
    ['compatible/ACME,ZX910-uart/#reg', `${UART}?compatible=acme,zx910-uart#reg`],
    ['compatible/acme,gpu-123/#reg', 'bindings/gpu/acme,gpu/?compatible=acme,gpu-123#reg'],
  ])('%s goes on to %s', async (dead, live) => {
    await (await open(site + dead)).waitForURL(site + live);
  });

  test('on a host that adds no slash, it is added', async () => {
    const page = await open(site);
    const body = await (await page.request.get(`${site}404.html`)).text();
    await page.route(`${site}search?q=zx910`, (route) =>
      route.fulfill({ status: 404, contentType: 'text/html', body }),
    );
    await page.goto(`${site}search?q=zx910`);
    await page.waitForURL(`${site}search/?q=zx910`);
  });

  test('a slip gets a suggestion, and the search box stays in the version', async () => {
    const page = await open(`${site}v/old/compatible/acme,zx800-urat/#reg`);
    expect(await matches(page).first().getAttribute('href')).toBe(
      '/dt/v/old/bindings/tty/acme,uart/?compatible=acme,zx800-uart#reg',
    );
    expect(await page.getByRole('search').locator('form').getAttribute('action')).toBe('/dt/v/old/search/');
  });

  test('a version that is gone is named, and not silently replaced', async () => {
    const page = await open(`${site}v/gone/${UART}`);
    expect(await matches(page).first().getAttribute('href')).toBe(`/dt/${UART}`);
    expect(await page.getByRole('main').textContent()).toContain('no version gone');
  });

  test('markup and broken escapes in it stay text', async () => {
    const page = await open(`${site}compatible/${encodeURIComponent(HOSTILE)}/#%E0%`);
    await page.getByRole('heading', { name: HOSTILE }).waitFor();
    expect(await page.locator('main img').count()).toBe(0);
  });

  test('on a compact site, a compatible goes on to its binding', async () => {
    const page = await open(`${compact}compatible/acme,zx910-uart/#reg`);
    await page.waitForURL(`${compact}${UART}?compatible=acme,zx910-uart#reg`);
  });

  test.each([
    [
      'compatible/acme,twice/#reg',
      ['first', 'second'].map((name) => `/bindings/misc/${name}/?compatible=acme,twice#reg`),
    ],
    ['property/acme,fifo-depth/', [`/${UART}#acme,fifo-depth`]],
  ])('on a compact site, %s lists its bindings', async (address, hrefs) => {
    const page = await open(compact + address);
    await expect
      .poll(() => matches(page).evaluateAll((links) => links.map((link) => link.getAttribute('href'))))
      .toEqual(hrefs);
  });

  test('on a compact site, an undocumented string lists its boards', async () => {
    const page = await open(`${compact}compatible/acme,mystery/`);
    await page.getByText('boards/demo.dts:3').waitFor();
    expect(await page.getByRole('main').textContent()).toContain('No binding documents this');
  });
});

test.each(['light', 'dark'])(
  'in %s at 360 px, axe finds nothing serious and nothing scrolls sideways',
  async (colorScheme) => {
    const options = { colorScheme, viewport: { width: 360, height: 700 } };
    const suggesting = await open(site, options);
    await box(suggesting).fill('acme,zx910-urat');
    await suggesting
      .getByRole('option', { name: /near miss/ })
      .first()
      .waitFor();
    await suggesting.keyboard.press('ArrowDown');
    const dead = await open(`${site}compatible/acme,zx910-urat/`, options);
    await dead.getByRole('list', { name: 'Matches' }).waitFor();
    for (const page of [suggesting, dead, await search('handshake', '', options), await search('', '', options)]) {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(`axe.run('.search-box, .search-page, .not-found')`);
      expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    }
  },
);
