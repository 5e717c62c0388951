import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import manifest from '../../package.json' with { type: 'json' };
import { scratchFolder } from '../build/scratch.ts';
import { devicetreeGrammar } from '../dts/grammar.ts';
import { filesIn, writeFile } from '../files.ts';
import { causeOf, UsageError } from '../model/diagnostic.ts';
import { packageFile } from '../package-files.ts';
import type { SiteFile } from '../site/files.ts';
import type { Guide } from '../site/site.ts';

/** Guides, and the files in `_astro` that they load. */
export interface CompiledGuides {
  guides: Guide[];
  assets: SiteFile[];
}

/**
 * Compiles folders of guides with `@astrojs/mdx`, in a throw-away Astro project. Without `base`, their links to the
 * site are relative, and so hold for any.
 */
export async function compileGuides(folders: readonly string[], base?: string): Promise<CompiledGuides> {
  const root = makeProject(folders);
  const from = process.cwd();
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const [{ build }, { passthroughImageService }, { default: mdx }] = await Promise.all([
    import('astro'),
    import('astro/config'),
    import('@astrojs/mdx'),
  ]);
  // Astro writes into its working folder too.
  process.chdir(root);
  try {
    await build({
      root,
      base,
      configFile: false,
      logLevel: 'silent',
      cacheDir: join(root, 'cache'),
      integrations: [mdx()],
      image: { service: passthroughImageService() },
      build: { inlineStylesheets: 'never' },
      markdown: {
        shikiConfig: {
          langs: [devicetreeGrammar],
          themes: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
          defaultColor: false,
        },
      },
      vite: {
        css: { postcss: {} },
        build: { assetsInlineLimit: 0 },
        define: { 'import.meta.env.GUIDES_BASE': JSON.stringify(base ?? '') },
      },
    });
    return readBuilt(join(root, 'dist'));
  } catch (error) {
    throw guideFault(error) ?? error;
  } finally {
    process.chdir(from);
    rmSync(root, { recursive: true, force: true });
  }
}

/** Lets the project at `root` import what we depend on, wherever that is installed. */
export function linkDependencies(root: string, names: readonly string[] = Object.keys(manifest.dependencies)): void {
  const lookIn = createRequire(import.meta.url).resolve.paths('astro') ?? [];
  for (const name of names) {
    const installed = lookIn.map((folder) => join(folder, name)).find((path) => existsSync(path));
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (installed) symlinkSync(installed, link, 'junction');
  }
}

/** The guides are copied in, so that they can import Astro's runtime. Named `.mdx`, they all go through `@astrojs/mdx`. */
function makeProject(folders: readonly string[]): string {
  const root = realpathSync(scratchFolder(tmpdir(), 'bindery'));
  const files: SiteFile[] = [
    ['package.json', JSON.stringify({ private: true, type: 'module' })],
    ...filesIn(packageFile('src/astro/guides'), 'src/'),
    ...folders.flatMap((folder) => filesIn(folder, 'guides/')),
  ];
  for (const [path, content] of files) writeFile(join(root, path.replace(/\.md$/, '.mdx')), content);
  linkDependencies(root);
  return root;
}

function readBuilt(dist: string): CompiledGuides {
  const listed: Omit<Guide, 'markup'>[] = JSON.parse(readFileSync(join(dist, 'guides.json'), 'utf8'));
  const markupOf = (id: string): string =>
    readFileSync(join(dist, 'guides', id, 'index.html'), 'utf8').replace(/^<!doctype html>/i, '');
  const assets = existsSync(join(dist, '_astro')) ? filesIn(join(dist, '_astro'), '_astro/') : [];
  return { guides: listed.map((guide) => ({ ...guide, markup: markupOf(guide.id) })), assets };
}

/** An error of Astro's as the user's fault, if it is about one of their guides. */
function guideFault(error: unknown): UsageError | undefined {
  const [, guide, cause = ''] =
    /(?:^|-\w{6}\/|["' ])guides\/(\S+?)\.mdx(.*)/s.exec(stripVTControlCharacters(causeOf(error))) ?? [];
  if (guide === undefined) return undefined;
  const firstLines = cause.split(/\n\s+at /)[0]?.replace(/\s+/g, ' ');
  return new UsageError(
    `${guide}.mdx${firstLines}`,
    'guides are MDX: close every tag, and put a bare < or { in backticks',
  );
}
