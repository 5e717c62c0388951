import { basename } from 'node:path';
import { watch } from 'chokidar';
import type { CacheFolder } from '../catalog/cache.ts';
import { remembered } from '../model/collections.ts';
import { causeOf } from '../model/diagnostic.ts';
import { resourceKindAt, type SiteFile } from '../site/files.ts';
import { pathOf } from '../site/routes.ts';
import { editionOf, type Site } from '../site/site.ts';
import { isHidden } from '../sources/stores/store.ts';
import { fileOf, isResource, type Job, jobsFor, type Made, make, type Product } from './jobs.ts';

/** Finds a file of a site by its path below the root, and makes it if there is one. */
export type FileFinder = (path: string) => Promise<SiteFile | undefined>;

/** Serves what a build would write, by the jobs that would write it. A page's path may end in any way. */
export function fileFinder(site: Site, product: Product, cache: CacheFolder): FileFinder {
  const jobs = jobsFor(product, site);
  const routes = new Map(jobs.flatMap((job) => (isResource(job) ? [] : [[pathOf(job), job] as const])));
  const resources = new Map<Job, Promise<Made>>();
  const filesOf = async (job: Job): Promise<SiteFile[]> => {
    const made = (): Promise<Made> => make(job, product, site, cache);
    return (await (isResource(job) ? remembered(resources, job, made) : made())).files;
  };

  function mayGive(path: string): Job[] {
    const { folder = '', name: version } = site.editions.findLast((edition) => path.startsWith(edition.folder)) ?? {};
    const below = path.slice(folder.length);
    const [, kind, name = ''] = /^(source|model)\/(.+)\.(?:json|txt)$/s.exec(below) ?? [];
    if (kind)
      return [name, name.replace(/\.yaml$/, '')].flatMap(
        (id) => routes.get(pathOf({ kind: 'binding', name: id, version })) ?? [],
      );
    const resource = resourceKindAt(below, site);
    return jobs.filter(
      (job) => job.kind === resource && editionOf(site, job.version).version === editionOf(site, version).version,
    );
  }

  return async (path) => {
    const route = routes.get(path.replace(/\/$|(?:^|\/)index\.html$/, '')) ?? routes.get(path.replace(/\.html$/, ''));
    const wanted = route ? fileOf(route, product) : path;
    for (const job of route ? [route] : mayGive(path)) {
      const file = (await filesOf(job)).find(([each]) => each === wanted);
      if (file) return file;
    }
    return undefined;
  };
}

/** Calls `changed` with the files below `paths` that have changed, appeared or gone, one call at a time. */
export async function watchFiles(
  paths: string[],
  changed: (files: string[]) => Promise<void>,
  onError: (message: string) => void,
): Promise<() => Promise<void>> {
  const ignored = (path: string): boolean => !paths.includes(path) && isHidden(basename(path));
  const watcher = watch(paths, { ignoreInitial: true, ignored });
  const waiting = new Set<string>();
  let work = Promise.resolve();
  watcher.on('error', (error) => onError(`cannot watch for changes: ${causeOf(error)}`));
  watcher.on('all', (event, path) => {
    if (event.endsWith('Dir')) return;
    waiting.add(path);
    work = work
      .then(() => {
        const files = [...waiting];
        waiting.clear();
        return files.length > 0 ? changed(files) : undefined;
      })
      .catch((error) => onError(`cannot read ${path} again: ${causeOf(error)}`));
  });
  if (paths.length > 0) await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return () => watcher.close();
}
