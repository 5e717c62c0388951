import { readFileSync } from 'node:fs';
import type { CacheFolder } from '../catalog/cache.ts';
import { openCatalog } from '../catalog/catalog.ts';
import { readPages } from '../catalog/read-pages.ts';
import { savedModel } from '../catalog/saved-model.ts';
import { distinct } from '../model/collections.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import { packageFile } from '../package-files.ts';
import { historySince } from '../review/history.ts';
import { readTree, rereadFile } from '../sources/read-tree.ts';
import { sourcesOrStarter } from '../sources/starter.ts';
import { readUsage } from '../sources/usage.ts';
import { groupVersions } from '../sources/versions.ts';
import { type Pool, withPool } from '../threads/pool.ts';
import type { SavedSite, Settings } from './site.ts';

/** What to make a site of. */
export interface SiteOptions {
  /** As on the command line: trees, folders, files, `REPO@REF`, `NAME=SOURCE`. The starter collection by default. */
  sources?: readonly string[];
  /** The site's name, in its header and in link previews. */
  title?: string;
  /** Where the sources can be read on the web, with `{path}`, `{line}` and `{commit}`. Found from git by default. */
  sourceUrl?: string;
  /** Write fewer files: the 404 page answers for the addresses of compatibles and properties. */
  compact?: boolean;
}

/** Where a site is served, and what else it holds. */
export type Placement = Pick<Settings, 'base'> & Partial<Pick<Settings, 'style' | 'origin' | 'pagefindFolder'>>;

/** Reads every version. Throws a `UsageError` for a source that cannot be used. */
export async function loadSite(
  options: SiteOptions,
  placement: Placement,
  cache: CacheFolder,
  pool: Pool,
): Promise<SavedSite> {
  const { sources = [], sourceUrl } = options;
  const versions: SavedSite['versions'] = [];
  for (const version of groupVersions(sourcesOrStarter(sources))) {
    pool.progress.stage('sources');
    const tree = await readTree(version.sources, { sourceUrl });
    const usage = await readUsage(tree);
    versions.push({ name: version.name, model: savedModel(tree, await readPages(tree, cache, pool), usage) });
  }
  const isStarter = sources.length === 0;
  const settings: Settings = {
    title: options.title ?? (isStarter ? 'Qualcomm platform bindings' : 'Devicetree bindings'),
    isStarter,
    isCompact: options.compact ?? false,
    style: { ending: '/' },
    pagefindFolder: 'pagefind',
    assets: JSON.parse(readFileSync(packageFile('lib/assets.json'), 'utf8')),
    guides: [],
    guideAssets: [],
    ...placement,
  };
  pool.progress.stage('link');
  return { settings, versions: withHistory(versions) };
}

/** The site once some files have changed, appeared or gone. Only they and what builds on them are read again. */
export async function reloadSite(
  site: SavedSite,
  absolutePaths: readonly string[],
  cache: CacheFolder,
): Promise<SavedSite> {
  const versions: SavedSite['versions'] = [];
  for (const { name, model } of site.versions) {
    let { tree } = model;
    for (const path of absolutePaths) tree = await rereadFile(tree, path);
    const pages = await withPool((pool) => readPages(tree, cache, pool, model.pages));
    versions.push({ name, model: savedModel(tree, pages, model.usage) });
  }
  return { ...site, versions: withHistory(versions) };
}

/** The files that gave no binding, and why. */
export function refusalsIn({ versions }: SavedSite): FileDiagnostic[] {
  return versions.flatMap(({ model }) => model.tree.diagnostics);
}

/** The files and folders on disk that a site is read from. */
export function watchedPaths({ versions }: SavedSite): string[] {
  return distinct(versions.flatMap(({ model }) => model.tree.roots.flatMap(({ watchPath }) => watchPath ?? [])));
}

/** Each version's pages say what changed since the one that is named after it. */
function withHistory(versions: SavedSite['versions']): SavedSite['versions'] {
  return versions.map(({ name, model }, index) => {
    const older = versions[index + 1];
    if (older?.name === undefined) return { name, model };
    return {
      name,
      model: { ...model, history: historySince(older.name, openCatalog(older.model), openCatalog(model)) },
    };
  });
}
