// Makes `lib`: the code for Node with Astro's views compiled in, the styles and scripts of the pages, and the manual.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import astro from '@astrojs/vite-plugin-astro';
import tailwind from '@tailwindcss/vite';
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import { compileGuides } from '../../src/astro/compile-guides.ts';
import { digestOf } from '../../src/catalog/digest.ts';
import type { AssetNames } from '../../src/site/site.ts';

const FOR_NODE = {
  cli: 'src/cli/main.ts',
  index: 'src/index.ts',
  loader: 'src/astro/loader.ts',
  components: 'src/astro/components.ts',
  thread: 'src/build/thread.ts',
  'load-process': 'src/load-process.ts',
};
const FOR_BROWSER = {
  styles: 'src/site/styles/site.css',
  embedded: 'src/site/styles/embedded.css',
  site: 'src/browser/site.ts',
  box: 'src/browser/search/box.ts',
  binding: 'src/browser/binding/main.ts',
  search: 'src/browser/search/search-page.ts',
  notFound: 'src/browser/not-found.ts',
} satisfies AssetNames;
const COMMON = { configFile: false, logLevel: 'warn', publicDir: false, css: { postcss: {} } } satisfies InlineConfig;

const [digest = '', flag] = process.argv.slice(2);
const draft = resolve(mkdtempSync('.lib-'));
// A temporary folder is its owner's alone, and an installed package is everyone's.
chmodSync(draft, 0o755);
try {
  await compileForNode();
  writeFileSync(join(draft, 'assets.json'), JSON.stringify(await compileForBrowser()));
  writeFileSync(
    join(draft, 'guides.json'),
    JSON.stringify((await compileGuides([resolve('docs'), resolve('content/guides')])).guides),
  );
  if (flag === '--types')
    execFileSync(
      process.execPath,
      ['node_modules/typescript/bin/tsc', '-p', 'scripts/compile', '--outDir', join(draft, 'types')],
      { stdio: 'inherit' },
    );
  writeFileSync(join(draft, 'digest'), digest);
  putInPlace();
} finally {
  for (const folder of [draft, `${draft}-old`]) rmSync(folder, { recursive: true, force: true });
}

async function compileForNode(): Promise<void> {
  const dependencies = Object.keys(manifest.dependencies);
  await build({
    ...COMMON,
    plugins: [astro(), shortLivedSlots()],
    build: {
      ssr: true,
      outDir: draft,
      target: 'node20',
      rolldownOptions: {
        input: FOR_NODE,
        external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
    ssr: { noExternal: true },
  });
}

/**
 * V8 puts a function that is assigned straight to a property among its old objects. Astro does that with each slot,
 * which keeps every page in memory until a full collection. This changes nothing else, and nothing where it is not found.
 */
function shortLivedSlots(): Plugin {
  const assignment = 'this.slotValues[name] = () =>';
  return {
    name: 'short-lived-slots',
    transform: (code) =>
      code.includes(assignment)
        ? `let slot;${code.replace(assignment, 'this.slotValues[name] = slot = () =>')}`
        : undefined,
  };
}

async function compileForBrowser(): Promise<Record<string, string>> {
  const { output } = (await build({
    ...COMMON,
    plugins: [tailwind()],
    base: './',
    build: {
      outDir: join(draft, 'assets'),
      assetsDir: '',
      assetsInlineLimit: 0,
      modulePreload: false,
      // The stand-in for `light-dark()` would not follow a host's colour scheme.
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
      rolldownOptions: { input: FOR_BROWSER },
    },
  })) as Rolldown.RolldownOutput;
  const fileOf = (name: string): string => {
    const file = output.find((each) =>
      each.type === 'chunk' ? each.isEntry && each.name === name : each.names.includes(`${name}.css`),
    );
    if (!file) throw new Error(`Vite made no file for ${name}`);
    return file.fileName;
  };
  return {
    ...Object.fromEntries(Object.keys(FOR_BROWSER).map((name) => [name, fileOf(name)])),
    embedded: scoped(fileOf('embedded')),
  };
}

/** Keeps a style sheet to Bindery's part of a host's page. Gives its new name. */
function scoped(name: string): string {
  const path = join(draft, 'assets', name);
  const css = `@scope (.bindery){${readFileSync(path, 'utf8').replace(/:root\b/g, ':scope')}}`;
  const renamed = `embedded-${digestOf(css).slice(0, 8)}.css`;
  rmSync(path);
  writeFileSync(join(draft, 'assets', renamed), css);
  return renamed;
}

/** Another command may have compiled the same sources meanwhile, and be running from them. */
function putInPlace(): void {
  if (flag !== '--types' && existsSync('lib/digest') && readFileSync('lib/digest', 'utf8') === digest) return;
  if (existsSync('lib')) renameSync('lib', `${draft}-old`);
  renameSync(draft, 'lib');
}
