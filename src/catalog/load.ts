import { checkedBindingsOf } from '../checks/check.ts';
import type { Binding } from '../model/binding.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import { readTree } from '../sources/read-tree.ts';
import { groupVersions } from '../sources/versions.ts';
import { withPool } from '../threads/pool.ts';
import { userCache } from './cache.ts';
import { type Catalog, openCatalog } from './catalog.ts';
import { readPages } from './read-pages.ts';
import { savedModel } from './saved-model.ts';

/** All that some sources hold. */
export interface Loaded {
  bindings: Binding[];
  /** The files that gave no binding, and why. */
  refusals: FileDiagnostic[];
}

/** Reads, links and checks every binding of some sources. */
export async function loadBindings(sources: readonly string[], useCache: boolean): Promise<Loaded> {
  const catalogs = await Array.fromAsync(loadCatalogs(sources, useCache));
  const bindings = catalogs.flatMap((catalog) => [...checkedBindingsOf(catalog)]);
  return { bindings, refusals: catalogs.flatMap(({ tree }) => tree.diagnostics) };
}

/** The catalog of each version among some sources, without drivers and boards. */
export async function* loadCatalogs(sources: readonly string[], useCache: boolean): AsyncGenerator<Catalog> {
  const cache = useCache ? userCache() : undefined;
  for (const version of groupVersions([...sources])) {
    const tree = await readTree(version.sources);
    yield openCatalog(savedModel(tree, await withPool((pool) => readPages(tree, cache, pool))));
  }
}
