import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { serialize } from 'node:v8';
import type { HookParameters } from 'astro';
import type { Plugin } from 'vite';
import { jobsFor, type Product } from '../build/jobs.ts';
import { type FileFinder, fileFinder, watchFiles } from '../build/live-site.ts';
import { scratchFolder } from '../build/scratch.ts';
import { writeJobs } from '../build/write-jobs.ts';
import { UsageError } from '../model/diagnostic.ts';
import { firstFew } from '../model/wording.ts';
import { packageFile } from '../package-files.ts';
import { reloadSite, watchedPaths } from '../site/load-site.ts';
import { openSite, type SavedSite, type Site } from '../site/site.ts';
import { withPool } from '../threads/pool.ts';
import { addToHost, serveBesidePages } from './beside-pages.ts';
import { INTEGRATION_NAME } from './host.ts';
import { cacheFor, loadForHost } from './load-for-host.ts';
import type { BinderyOptions } from './options.ts';

/** Bindery inside a host site, through the stages of its build or its dev server. */
export interface Mount {
  /** Reads the sources, once the host's settings are final. */
  read(done: HookParameters<'astro:config:done'>): Promise<void>;
  site(): Site;
  serve(setup: HookParameters<'astro:server:setup'>): Promise<void>;
  write(done: HookParameters<'astro:build:done'>): Promise<void>;
}

const VIRTUAL_MODULE = 'virtual:dt-bindery';
const RESOLVED = `\0${VIRTUAL_MODULE}`;

/** Adds the route for Bindery's pages, and the virtual module that gives it the saved site. */
export async function mountIn(
  { config, injectRoute, updateConfig }: HookParameters<'astro:config:setup'>,
  options: BinderyOptions,
): Promise<Mount> {
  if (config.integrations.filter(({ name }) => name === INTEGRATION_NAME).length > 1) {
    throw new UsageError('the site has bindery() twice', 'give one of them all the sources, as versions if need be');
  }
  const layout = options.layout && resolve(fileURLToPath(config.root), options.layout);
  if (layout && !existsSync(layout)) {
    throw new UsageError(
      `bindery() has the layout "${options.layout}", which does not exist`,
      'give its path from the root of the project',
    );
  }
  const { path = '' } = options;
  const cache = cacheFor(options);
  mkdirSync(config.cacheDir, { recursive: true });
  const scratch = scratchFolder(fileURLToPath(config.cacheDir), 'bindery');
  const savedFile = join(scratch, 'site');
  let saved: SavedSite;
  let site: Site;
  let product: Product;
  let find: FileFinder | undefined;

  // Routes may run on other threads, so they get the site from a file.
  function adopt(latest: SavedSite): void {
    [saved, site, find] = [latest, openSite(latest), undefined];
    writeFileSync(savedFile, serialize(saved));
  }

  // Astro prefers any other route to a rest parameter, and among those the first by name, so the host's pages win.
  injectRoute({
    pattern: posix.join('/', path, '[...within]'),
    entrypoint: pathToFileURL(packageFile('src/astro/route.astro')),
    prerender: true,
  });
  updateConfig({ vite: { plugins: [virtualModule(savedFile, layout)] } });

  return {
    site: () => site,
    async read({ config: final, logger }) {
      product = final.build.format === 'directory' ? 'beside directories' : 'beside files';
      adopt(await loadForHost(options, final, logger));
    },
    async serve({ server, refreshContent, logger }) {
      if (!server.httpServer) return;
      server.middlewares.use((request, response, next) => {
        find ??= fileFinder(site, product, cache);
        serveBesidePages(find, site, request, response).then((isServed) => isServed || next(), next);
      });
      const takeIn = async (files: string[]): Promise<void> => {
        adopt(await reloadSite(saved, files, cache));
        await refreshContent?.({ loaders: [INTEGRATION_NAME] });
        for (const { moduleGraph } of Object.values(server.environments)) {
          const module = moduleGraph.getModuleById(RESOLVED);
          if (module) moduleGraph.invalidateModule(module);
        }
        for (const { hot } of Object.values(server.environments)) hot.send({ type: 'full-reload' });
      };
      server.httpServer.once(
        'close',
        await watchFiles(watchedPaths(saved), takeIn, (message) => logger.error(message)),
      );
    },
    async write({ dir, logger }) {
      const folder = join(scratch, 'files');
      const written = await withPool((pool) =>
        writeJobs(jobsFor(product, site), { saved, product, folder, cache }, pool),
      );
      const ours = [...written.values()].flatMap(({ paths }) => paths);
      const kept = addToHost(join(fileURLToPath(dir), path), { folder, paths: ours }, site, product);
      if (kept.length > 0)
        logger.warn(
          `the site has its own ${firstFew(kept, 5)}, so Bindery's ${kept.length === 1 ? 'is' : 'are'} left out`,
        );
      rmSync(scratch, { recursive: true, force: true });
    },
  };
}

function virtualModule(savedFile: string, layout: string | undefined): Plugin {
  const source = `
    import { readFileSync } from 'node:fs';
    import { deserialize } from 'node:v8';
    import { openSite } from ${JSON.stringify(packageFile('src/site/site.ts'))};
    export const site = openSite(deserialize(readFileSync(${JSON.stringify(savedFile)})));
    ${layout ? `export { default as HostLayout } from ${JSON.stringify(layout)};` : 'export const HostLayout = undefined;'}`;
  return {
    name: INTEGRATION_NAME,
    resolveId: (id) => (id === VIRTUAL_MODULE ? RESOLVED : undefined),
    load: (id) => (id === RESOLVED ? source : undefined),
  };
}
