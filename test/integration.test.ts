import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { linkDependencies } from '../src/astro/compile-guides.ts';
import { listen, staticServer } from '../src/build/static-server.ts';
import { folderWith, outcomeOf, PACKAGE, startNode, writeFiles } from './support/bindery.ts';
import { useBrowser } from './support/browser.ts';

const open = useBrowser();

/** Builds the host site with Bindery in its `node_modules`, as an install would put it. */
async function buildHost(changes = {}): Promise<string> {
  const root = folderWith({ 'package.json': '{ "type": "module" }' });
  cpSync(join(PACKAGE, 'test/host-site'), root, { recursive: true });
  writeFiles(root, changes);
  linkDependencies(root);
  for (const name of ['package.json', 'bin', 'public', 'src']) {
    cpSync(join(PACKAGE, name), join(root, 'node_modules', manifest.name, name), { recursive: true });
  }
  const { status, stdout, stderr } = await outcomeOf(
    startNode([join(PACKAGE, 'node_modules/.bin/astro'), 'build'], root),
  );
  expect(status, stdout + stderr).toBe(0);
  return join(root, 'dist');
}

test('an Astro site mounts the bindings, search included, under a path of its own', async () => {
  const server = staticServer(await buildHost(), '/wiki/');
  const wiki = `http://127.0.0.1:${(await listen(server, '127.0.0.1', 0)).port}/wiki/`;
  try {
    expect(await (await open(wiki)).locator('h1').innerText()).toBe('The wiki has Acme audio codec');
    expect(await (await fetch(`${wiki}hardware/not-found/`)).text()).toContain('data-base="/wiki/hardware/"');
    const page = await open(`${wiki}hardware/search/?q=acme,codec`);
    await page.getByRole('list', { name: 'Search results' }).getByRole('link').first().click();
    await page.waitForURL(`${wiki}hardware/bindings/sound/acme,codec/?compatible=acme,codec`);
    expect(await page.locator('#reg .presence').evaluate((label) => getComputedStyle(label).fontWeight)).toBe('600');
  } finally {
    server.close().closeAllConnections();
  }
});

test('the loader works alone: an entry has the MDX as its body, and renders', async () => {
  const config = readFileSync(join(PACKAGE, 'test/host-site/src/content.config.ts'), 'utf8');
  const dist = await buildHost({
    'astro.config.mjs': 'export default {};',
    'src/content.config.ts': config.replace('inline: true', "sources: ['hardware']"),
  });
  const home = readFileSync(join(dist, 'index.html'), 'utf8');
  expect(home).toMatch(/<tr id="reg">.*its address on the bus/s);
  expect(home).toContain('&lt;Property name=&quot;reg&quot;');
});
