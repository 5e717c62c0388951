import { posix } from 'node:path';
import type { AstroConfig } from 'astro';
import manifest from '../../package.json' with { type: 'json' };
import type { Placement } from '../site/load-site.ts';
import type { Site } from '../site/site.ts';

export const INTEGRATION_NAME = manifest.name;
/** The hook by which the loader asks the integration for its site. */
export const SITE_HOOK = 'dt-bindery:site';

/** Where a host site has the pages, and how it writes their addresses. */
export function placementIn({ base, site, build, trailingSlash }: AstroConfig, path = ''): Placement {
  const root = posix.join('/', base, path, '/');
  const isAtBase = root === posix.join('/', base, '/');
  const ending = build.format !== 'directory' ? '.html' : trailingSlash === 'never' ? '' : '/';
  // The page at the base is `index.html` in every format.
  const home = isAtBase && ending === '.html' ? (trailingSlash === 'never' && root.slice(0, -1)) || root : undefined;
  return {
    base: root,
    style: { ending, home },
    origin: site === undefined ? undefined : new URL(site).origin,
    // At the base, `pagefind` is likely to be the host's own.
    pagefindFolder: isAtBase ? 'search-index/pagefind' : 'pagefind',
  };
}

/** The site of the host's integration, if it has one. */
export function mountedSite({ integrations }: AstroConfig): Site | undefined {
  const hook = integrations.find(({ name }) => name === INTEGRATION_NAME)?.hooks[SITE_HOOK];
  return typeof hook === 'function' ? hook() : undefined;
}
