import { folderFor } from '../catalog/addresses.ts';
import { propertiesOf } from '../catalog/catalog.ts';
import { listingsOf } from '../catalog/listings.ts';
import { usedStrings } from '../catalog/used-strings.ts';
import { distinct } from '../model/collections.ts';
import type { Edition } from './site.ts';

/** The kinds of page, each with the path that it has below an edition's root. */
const PAGE_PATHS = {
  home: () => '',
  binding: (id) => `bindings/${id}`,
  compatible: (name) => `compatible/${folderFor(name)}`,
  property: (name) => `property/${folderFor(name)}`,
  subsystem: (folder) => `subsystem/${folder}`,
  vendors: () => 'vendor',
  vendor: (prefix) => `vendor/${folderFor(prefix)}`,
  undocumented: () => 'undocumented',
  search: () => 'search',
  guide: (id) => (id ? `guides/${id}` : 'guides'),
  /** The old address of a binding. */
  moved: (id) => `bindings/${id}`,
  'not-found': () => 'not-found',
} satisfies Record<string, (name: string) => string>;

/** A page, or an address that only redirects. */
export interface Route {
  kind: keyof typeof PAGE_PATHS;
  /** An id, a compatible, a property without its `#`, a folder or a prefix. Empty for a page that is one of a kind. */
  name: string;
  /** The name of its edition. */
  version?: string;
}

/** A route's path below the site's root, with no slash at either end and nothing encoded. */
export function pathOf({ kind, name, version }: Route): string {
  const path = PAGE_PATHS[kind](name);
  return version ? `v/${version}${path && '/'}${path}` : path;
}

/** Every route of an edition. */
export function routesOf({ name: version, version: { catalog }, site }: Edition): Route[] {
  const routes: Route[] = [];
  const add = (kind: Route['kind'], names: Iterable<string> = ['']): void => {
    for (const name of names) routes.push({ kind, name, version });
  };
  const { folders, vendors } = listingsOf(catalog);
  const { matched, undocumented } = usedStrings(catalog);
  const addIdentifiers = (kind: Route['kind'], names: Iterable<string>): void =>
    add(kind, site.isCompact ? [] : distinct(names).filter(Boolean));

  add('binding', catalog.pages.keys());
  addIdentifiers('compatible', [
    ...catalog.claims.keys(),
    ...[...matched.values()].flat(),
    ...undocumented.map(({ name }) => name),
  ]);
  addIdentifiers('property', propertiesOf(catalog).keys());
  add('subsystem', folders.keys());
  add('vendor', vendors.keys());
  for (const kind of ['home', 'vendors', 'undocumented', 'search'] as const) add(kind);
  const moves = Map.groupBy(catalog.history?.moves ?? [], ({ from }) => from);
  add(
    'moved',
    moves.keys().filter((id) => moves.get(id)?.length === 1 && !catalog.pages.has(id)),
  );
  if (version === undefined) {
    add('not-found');
    if (site.guides.length > 0) add('guide', ['', ...site.guides.map(({ id }) => id)]);
  }
  // Very long names can share a folder, which then goes to the first of them.
  const paths = new Set<string>();
  return routes.filter((route) => paths.size < paths.add(pathOf(route)).size);
}
