import { type AddressStyle, addressesAt } from '../catalog/addresses.ts';
import { type Catalog, openCatalog, type SavedModel } from '../catalog/catalog.ts';
import { type Queries, queriesOf } from '../catalog/queries.ts';
import type { Links } from './mdx/context.ts';

/** A guide, compiled. */
export interface Guide {
  id: string;
  title: string;
  description?: string;
  /** Its markup has a heading of its own for the title. */
  hasHeading: boolean;
  markup: string;
}

/** The files in `_astro` that pages load, by what they are for. */
export type AssetNames = Record<'styles' | 'embedded' | 'site' | 'box' | 'binding' | 'search' | 'notFound', string>;

/** All that a site's pages depend on beside the bindings. */
export interface Settings {
  title: string;
  isStarter: boolean;
  isCompact: boolean;
  /** The path that all addresses start with. */
  base: string;
  style: AddressStyle;
  /** Of the site's public address. */
  origin?: string;
  /** Where Pagefind's index goes, below a version's root. */
  pagefindFolder: string;
  assets: AssetNames;
  guides: Guide[];
  /** The files in `_astro` that guides load, each with its content. */
  guideAssets: (readonly [path: string, content: string | Uint8Array])[];
}

/** A whole site as plain data. The first version is the default one. */
export interface SavedSite {
  settings: Settings;
  versions: { name?: string; model: SavedModel }[];
}

/** One version, opened. Pages see only its `queries`. */
export interface Version {
  name?: string;
  catalog: Catalog;
  queries: Queries;
}

/** A version as it is served at one root. The default version has two: `/`, and `/v/<name>/`. */
export interface Edition extends Links {
  /** The name after `/v/`. Left out at the root. */
  name?: string;
  /** Its root below the site's: empty, or `v/<name>/`. */
  folder: string;
  version: Version;
  site: Site;
}

/** A saved site, opened for its pages to be drawn. */
export interface Site extends Settings {
  versions: Version[];
  /** The one at the root first. */
  editions: Edition[];
}

/** Opens a saved site. `observe` may stand between the pages and each version's catalog. */
export function openSite(
  { settings, versions: saved }: SavedSite,
  observe = (queries: Queries, _index: number): Queries => queries,
): Site {
  const versions = saved.map(({ name, model }, index) => {
    const catalog = openCatalog(model);
    return { name, catalog, queries: observe(queriesOf(catalog), index) };
  });
  const site: Site = { ...settings, versions, editions: [] };
  const add = (version: Version, name?: string): void => {
    const [folder, addresses] = [name === undefined ? '' : `v/${name}/`, addressesAt(site.base, name, site.style)];
    site.editions.push({ name, folder, addresses, catalog: version.queries, version, site });
  };
  if (versions[0]) add(versions[0]);
  for (const version of versions) if (version.name !== undefined) add(version, version.name);
  return site;
}

/** The edition at `/v/<name>/`, or without a name the one at the root. */
export function editionOf({ editions }: Site, name: string | undefined): Edition {
  const edition = editions.find((each) => each.name === name);
  if (!edition) throw new Error(`the site has no version "${name}"`);
  return edition;
}

/** The id that a binding of one version has in another, if it is there at all. */
export function counterpart(id: string, { version: from, site }: Edition, to: Version): string | undefined {
  if (to.queries.titleOf(id) !== undefined) return id;
  const distance = site.versions.indexOf(to) - site.versions.indexOf(from);
  if (distance === 1) return from.queries.movesOf(id).find((move) => move.to === id)?.from;
  return distance === -1 ? to.queries.movesOf(id).find((move) => move.from === id)?.to : undefined;
}
