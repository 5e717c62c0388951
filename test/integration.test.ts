import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { htmlToHast } from 'satteri';
import { expect, test } from 'vitest';
import { bindery, bindingsLoader } from '../lib/index.js';
import { filesBelow } from '../src/files.ts';
import { build, outcomeOf, PACKAGE, run, startNode, writeFiles } from './support/bindery.ts';
import { useBrowser } from './support/browser.ts';
import { buildHost, hostProject, startAstro, whileServing } from './support/host.ts';

const open = useBrowser();
const read = (folder, path) => readFileSync(join(folder, path), 'utf8');
const configWith = (astro, options = '') =>
  `import bindery from 'dt-bindery';\nexport default { ${astro}, integrations: [bindery({ sources: ['hardware'], ${options} })] };`;

test('an Astro site mounts the bindings, search included, under a path of its own', async () => {
  const { dist } = await buildHost(hostProject('host-site'));
  await whileServing(dist, '/wiki/', async (wiki) => {
    expect(await (await open(wiki)).locator('h1').innerText()).toBe('The wiki has Acme audio codec');
    expect(await (await fetch(`${wiki}hardware/not-found/`)).text()).toContain('data-base="/wiki/hardware/"');
    const page = await open(`${wiki}hardware/search/?q=acme,codec`);
    await page.getByRole('list', { name: 'Search results' }).getByRole('link').first().click();
    await page.waitForURL(`${wiki}hardware/bindings/sound/acme,codec/?compatible=acme,codec`);
    expect(await page.locator('#reg .presence').evaluate((label) => getComputedStyle(label).fontWeight)).toBe('600');
  });
});

test('the loader works alone: an entry has the whole binding, has the MDX as its body, and renders', async () => {
  const config = read(PACKAGE, 'test/host-site/src/content.config.ts');
  const { dist } = await buildHost(
    hostProject('host-site', {
      'astro.config.mjs': 'export default {};',
      'src/content.config.ts': config.replace('inline: true', "sources: ['hardware']"),
    }),
  );
  const home = read(dist, 'index.html');
  expect(home).toMatch(/<tr id="reg">.*its address on the bus/s);
  expect(home).toContain('&lt;Property name=&quot;reg&quot;');
  expect(home).toContain('<p id="keys">/compatible /reg</p>');
});

test("at the base, every file of the host's stays as it is", async () => {
  const own = [
    'compatible/mine.html',
    'compatible/acme,codec/index.html',
    'sitemap.xml',
    'pagefind/pagefind.js',
    'opensearch.xml',
  ];
  const { dist, messages } = await buildHost(
    hostProject('host-site', {
      'astro.config.mjs': configWith("site: 'https://example.org'"),
      'src/pages/search.astro': '<p>Our own search</p>',
      ...Object.fromEntries(own.map((path) => [`public/${path}`, 'ours'])),
    }),
  );
  expect(own.map((path) => read(dist, path))).toEqual(own.map(() => 'ours'));
  expect(read(dist, 'search/index.html')).toContain('Our own search');
  expect(read(dist, 'index.html')).toContain('The wiki has');
  expect(read(dist, 'bindings/sound/acme,codec/index.html')).toContain('its address on the bus');
  expect(messages).toMatch(/the site has its own .*sitemap\.xml/);
});

test.each([
  ["build: { format: 'file' }", 'bindings/sound/acme,codec.html', 'compatible/acme,codec.html', '.html'],
  ["trailingSlash: 'never'", 'bindings/sound/acme,codec/index.html', 'compatible/acme,codec/index.html', ''],
])('files and links follow %s', async (setting, page, redirect, ending) => {
  const { dist } = await buildHost(hostProject('host-site', { 'astro.config.mjs': configWith(setting, "path: 'dt'") }));
  expect(read(dist, `dt/${page}`)).toContain(`href="/dt/subsystem/sound${ending}"`);
  expect(read(dist, `dt/${redirect}`)).toContain(`href="/dt/bindings/sound/acme,codec${ending}?compatible=acme,codec"`);
  const links = filesBelow(join(dist, 'dt'))
    .filter((path) => path.endsWith('.html'))
    .flatMap((path) => [...read(dist, `dt/${path}`).matchAll(/(?:href|action)="(\/[^"?#]*)/g)].map(([, link]) => link));
  expect(links.filter((link) => link.endsWith('/') || !existsSync(join(dist, link)))).toEqual([]);
});

test('inside Starlight, pages have its layout, and both searches work', async () => {
  const { dist } = await buildHost(hostProject('starlight-site'));
  await whileServing(dist, '/', async (site) => {
    const page = await open(`${site}devicetree/compatible/acme,fan/#reg`);
    await page.waitForURL(/bindings\/acme,fan/);
    expect(await page.locator('h1').allInnerTexts()).toEqual(['Acme fan']);
    expect(await page.locator('.site-title').innerText()).toBe('Handbook');
    expect(await page.locator('starlight-toc').innerText()).toContain('Source');
    expect(await page.locator('#reg .presence').evaluate((label) => getComputedStyle(label).fontWeight)).toBe('600');

    const colourOf = (selector) =>
      page
        .locator(selector)
        .first()
        .evaluate((each) => getComputedStyle(each).color);
    expect(await colourOf('#reg .presence')).not.toBe(await colourOf('#reg td'));

    await page.goto(`${site}devicetree/search/?q=tachometer`);
    await page.getByRole('list', { name: 'Search results' }).getByText('Acme fan').first().waitFor();

    await page.goto(site);
    await page.locator('site-search button[data-open-modal]').click();
    await page.locator('site-search dialog input').first().fill('soldering');
    await page.locator('site-search dialog').getByRole('link', { name: 'Welcome' }).first().waitFor();
  });
});

test("a host's dev server has the pages and the files beside them, and follows an edit", async () => {
  const root = hostProject('host-site');
  const { child } = startAstro(root, 'dev', '--port', '0', '--host', '127.0.0.1');
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  await expect.poll(() => printed, { timeout: 60_000 }).toMatch(/127\.0\.0\.1:\d+/);
  const get = async (path) =>
    (await fetch(`http://${/127\.0\.0\.1:\d+/.exec(printed)[0]}/wiki/hardware/${path}`)).text();
  expect(await get('bindings/sound/acme,codec/')).toContain('its address on the bus');
  expect(JSON.parse(await get('model/sound/acme,codec.json')).title).toBe('Acme audio codec');
  writeFiles(root, {
    'hardware/sound/acme,codec.txt': `${read(root, 'hardware/sound/acme,codec.txt')}- gain: how loud\n`,
  });
  await expect.poll(() => get('bindings/sound/acme,codec/')).toContain('how loud');
});

test.each([
  [() => bindery({ source: ['x'] }), /"source"/],
  [() => bindery({ sources: 'x' }), /sources: .*array/],
  [() => bindery({ path: '../up' }), /path: expected a path/],
  [() => bindingsLoader({ inline: 'yes' }), /inline: .*boolean/],
])('a wrong option is refused by name: %s', (use, message) => {
  expect(use).toThrow(message);
});

/** A page's elements with their anchors and links, and its words. Markdown's own code blocks are the host's to style. */
function contentOf(node) {
  if (node.type === 'text') return node.value.replace(/\s/g, '');
  const inner = node.children?.map(contentOf).join('') ?? '';
  const { id = '', href = '' } = node.properties ?? {};
  const isShown = id || href || /^(tr|t[dh]|li|h\d|details|pre)$/.test(node.tagName);
  return isShown ? `\n<${node.tagName} ${id} ${decodeURI(href)}>${inner}</>` : inner;
}

test.each(['content/bindings', 'test/awkward'])(
  'stock @astrojs/mdx makes the same content of the MDX of %s',
  async (source) => {
    const root = hostProject('host-site', {
      'astro.config.mjs': "import mdx from '@astrojs/mdx';\nexport default { integrations: [mdx()] };",
      'src/content.config.ts': 'export const collections = {};',
      'src/pages/index.astro': '<p>Home</p>',
    });
    const mdx = join(root, 'src/pages/mdx');
    const site = await build([join(PACKAGE, source), '--mdx', mdx]);
    const { dist } = await buildHost(root);
    const ids = filesBelow(mdx).flatMap((path) => /(.*)\.mdx$/.exec(path)?.[1] ?? []);
    expect(ids.length).toBeGreaterThan(5);
    for (const id of ids) {
      const [, ours] = /<\/h1>(.*)<\/article>/s.exec(read(site, `bindings/${id}/index.html`));
      const content = (markup) => contentOf(htmlToHast(markup, { fragment: true }));
      expect(content(read(dist, `mdx/${id}/index.html`)), id).toBe(content(ours));
    }
  },
);

test('a program loads the bindings that parse prints', async () => {
  const root = hostProject('host-site', {
    'main.js': `import { load } from 'dt-bindery';
      for (const binding of await load('hardware')) console.log(JSON.stringify(binding));
      await load('nowhere').catch((error) => console.error(error.name, error.message));`,
  });
  const { stdout, stderr } = await outcomeOf(startNode(['main.js'], root));
  expect(stdout).toBe((await run(['parse', 'hardware'], { cwd: root })).stdout);
  expect(stderr).toMatch(/^UsageError .*nowhere/);
});
