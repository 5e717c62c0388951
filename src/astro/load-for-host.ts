import type { AstroConfig, AstroIntegrationLogger } from 'astro';
import { type CacheFolder, userCache } from '../catalog/cache.ts';
import { formatDiagnostic } from '../model/diagnostic.ts';
import { loadSite, refusalsIn } from '../site/load-site.ts';
import type { SavedSite } from '../site/site.ts';
import { withPool } from '../threads/pool.ts';
import { placementIn } from './host.ts';
import type { BinderyOptions } from './options.ts';

/** Reads the sources of a site inside a host, and warns of files that gave no binding. */
export async function loadForHost(
  options: BinderyOptions,
  config: AstroConfig,
  logger: AstroIntegrationLogger,
): Promise<SavedSite> {
  const saved = await withPool((pool) => loadSite(options, placementIn(config, options.path), cacheFor(options), pool));
  for (const fault of refusalsIn(saved)) logger.warn(formatDiagnostic(fault));
  return saved;
}

/** The cache, unless the options turn it off. */
export function cacheFor({ cache = true }: Pick<BinderyOptions, 'cache'>): CacheFolder {
  return cache ? userCache() : undefined;
}
