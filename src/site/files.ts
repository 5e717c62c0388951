import { readFileSync } from 'node:fs';
import { addressesAt } from '../catalog/addresses.ts';
import type { CacheFolder } from '../catalog/cache.ts';
import { nodesJsonOf, type PageOf } from '../catalog/saved-page.ts';
import { filesIn } from '../files.ts';
import type { Binding } from '../model/binding.ts';
import { packageFile } from '../package-files.ts';
import { exactIndexFiles } from '../search/exact-index.ts';
import { indexPath } from '../search/index-format.ts';
import { openSearchDescription } from '../search/opensearch.ts';
import { proseIndexFiles } from '../search/prose-index.ts';
import { proseRecord } from '../search/prose-records.ts';
import type { Edition, Site } from './site.ts';
import { sitemap } from './sitemap.ts';

/** A file's path below the site's root, and its content. */
export type SiteFile = readonly [path: string, content: string | Uint8Array];

/** Files that are no page and belong to none: the exact index, one part of Pagefind's, or the styles and scripts. */
export interface Resource {
  kind: 'index' | 'pagefind' | 'assets';
  /** The number of a part. */
  name: string;
  version?: string;
}

const ROOT = addressesAt('/');

/** The resources of an edition, the slowest to make first. */
export function resourcesOf(edition: Edition): Resource[] {
  const { name: version, catalog } = edition;
  const parts = editionsLike(edition)[0] === edition ? catalog.searchParts() : 0;
  return [
    ...Array.from({ length: parts }, (_, part) => ({ kind: 'pagefind' as const, name: String(part), version })),
    { kind: 'index', name: '', version },
    ...(version === undefined ? [{ kind: 'assets' as const, name: '' }] : []),
  ];
}

/** The kind of resource that has the file at a path below an edition's root, if any has. */
export function resourceKindAt(path: string, { pagefindFolder }: Site): Resource['kind'] | undefined {
  if (path.startsWith('_astro/')) return 'assets';
  if (path.startsWith(`${pagefindFolder}/`)) return 'pagefind';
  return /^search-index\/|^\w+\.(?:xml|svg)$/.test(path) ? 'index' : undefined;
}

/** The files of a resource. */
export async function resourceFiles(
  { kind, name }: Resource,
  edition: Edition,
  cache: CacheFolder,
): Promise<SiteFile[]> {
  const { site, folder, catalog } = edition;
  if (kind === 'assets') return [...filesIn(packageFile('lib/assets'), '_astro/'), ...site.guideAssets];
  if (kind === 'index') return indexFiles(edition).map(([path, text]) => [folder + path, text]);
  const part = Number(name);
  const options = { isFirst: part === 0, parts: catalog.searchParts(), isCompact: site.isCompact, cache };
  const files = await proseIndexFiles(catalog.searchPart(part).map(proseRecord), options);
  return editionsLike(edition).flatMap((each) =>
    files.map(([path, bytes]): SiteFile => [each.folder + partFolder(site, part) + path, bytes]),
  );
}

/** What stands beside a binding's page: its model, and its documents as plain text for the source view. */
export function bindingFiles([first, twin]: PageOf<Binding>, { folder, catalog }: Edition): SiteFile[] {
  const pathAt = (address: string): string => folder + decodeURIComponent(address.slice(1));
  const { documents = [], saved } = catalog.page(first.id) ?? {};
  return [
    [pathAt(ROOT.model(first.id)), modelJson(twin ? [first, twin] : [first], saved ? nodesJsonOf(saved) : [])],
    ...documents
      .filter(({ builtIn }) => !builtIn)
      .map(({ id, format, text }): SiteFile => [pathAt(ROOT.source(id, format)), text]),
  ];
}

/** The first binding, with the text binding that shares its page as its `twin`. */
function modelJson(bindings: readonly Binding[], nodesJson: readonly Buffer[]): Buffer {
  const parts = bindings.flatMap(({ nodes: _, ...rest }, index) => [
    Buffer.from(`${index > 0 ? ',"twin":' : ''}${JSON.stringify(rest).slice(0, -1)},"nodes":`),
    nodesJson[index] ?? Buffer.from('[]'),
  ]);
  return Buffer.concat([...parts, Buffer.from('}'.repeat(bindings.length))]);
}

function indexFiles(edition: Edition): [string, string][] {
  const { site, version, addresses, catalog } = edition;
  const parts = Array.from({ length: catalog.searchParts() }, (_, part) => partFolder(site, part));
  const files: [string, string][] = [
    ...exactIndexFiles(version.catalog),
    [indexPath('pagefind'), JSON.stringify(parts)],
    ['opensearch.xml', openSearchDescription(site.title, (site.origin ?? '') + addresses.search())],
    ['bindery.svg', readFileSync(packageFile('public/bindery.svg'), 'utf8')],
  ];
  return site.origin && edition.name === undefined ? [...files, ['sitemap.xml', sitemap(edition)]] : files;
}

/** The editions of one version, which have the same index of prose. */
function editionsLike({ site, version }: Edition): Edition[] {
  return site.editions.filter((each) => each.version === version);
}

function partFolder({ pagefindFolder }: Site, part: number): string {
  return part === 0 ? `${pagefindFolder}/` : `${pagefindFolder}/${part}/`;
}
