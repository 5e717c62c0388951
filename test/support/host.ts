import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { linkDependencies } from '../../src/astro/compile-guides.ts';
import { listen, staticServer } from '../../src/build/static-server.ts';
import { folderWith, outcomeOf, PACKAGE, startNode, writeFiles } from './bindery.ts';

/** A copy of a site in `test`, with Bindery in its `node_modules` as an install would put it. */
export function hostProject(fixture: string, changes = {}): string {
  const dependencies = { astro: '*', '@astrojs/starlight': '*', [manifest.name]: '*' };
  const root = folderWith({ 'package.json': JSON.stringify({ type: 'module', dependencies }) });
  cpSync(join(PACKAGE, 'test', fixture), root, { recursive: true });
  writeFiles(root, changes);
  linkDependencies(root);
  if (fixture === 'starlight-site') addStarlight(root);
  for (const name of ['package.json', 'bin', 'content/core', 'lib', 'public', 'src']) {
    cpSync(join(PACKAGE, name), join(root, 'node_modules', manifest.name, name), { recursive: true });
  }
  return root;
}

/** Astro cannot compile the styles of a component that is linked in from another tree, so Starlight is copied. */
function addStarlight(root: string): void {
  const starlight = 'node_modules/@astrojs/starlight';
  cpSync(join(PACKAGE, starlight), join(root, starlight), { recursive: true });
  const { dependencies } = JSON.parse(readFileSync(join(root, starlight, 'package.json'), 'utf8'));
  linkDependencies(
    root,
    Object.keys(dependencies).filter((name) => !(name in manifest.dependencies)),
  );
}

export function startAstro(root: string, ...args: string[]) {
  return startNode([join(PACKAGE, 'node_modules/.bin/astro'), ...args], root);
}

/** Runs `astro build`, which must succeed. Gives the folder, and what Astro printed. */
export async function buildHost(root: string) {
  const { status, stdout, stderr } = await outcomeOf(startAstro(root, 'build'));
  expect(status, stdout + stderr).toBe(0);
  return { dist: join(root, 'dist'), messages: stdout + stderr };
}

/** Serves a folder while `use` runs with its address. */
export async function whileServing(folder: string, base: string, use: (address: string) => Promise<void>) {
  const server = staticServer(folder, base);
  try {
    await use(`http://127.0.0.1:${(await listen(server, '127.0.0.1', 0)).port}${base}`);
  } finally {
    server.close().closeAllConnections();
  }
}
