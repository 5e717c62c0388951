import { join, posix } from 'node:path';
import { type CacheFolder, userCache } from '../catalog/cache.ts';
import { digestOf } from '../catalog/digest.ts';
import { append } from '../model/collections.ts';
import { type FileDiagnostic, UsageError } from '../model/diagnostic.ts';
import { loadSite, type SiteOptions } from '../site/load-site.ts';
import { editionOf, openSite, type SavedSite, type Site, type Version } from '../site/site.ts';
import { type Pool, withPool } from '../threads/pool.ts';
import type { Progress } from '../threads/progress.ts';
import { checkGuides, withGuides } from './guides.ts';
import { grouped, jobsFor, type Product } from './jobs.ts';
import { checkOutputFolder, openOutputFolder, type Stamp } from './output-folder.ts';
import { INSPECT_FOLDER, recordOf, saveRecord, stillValid } from './record.ts';
import { type Outcome, type Written, writeJobs } from './write-jobs.ts';

/** Where and how to write a site. */
export interface BuildOptions extends Omit<SiteOptions, 'sources'> {
  out: string;
  base: string;
  /** The public address. Its path is the base, unless `base` gives one. */
  site?: URL;
  mdx?: string;
  guides?: string[];
  cache: boolean;
}

/** A site that was written, with the faults of each version's bindings. */
export interface Built {
  site: Site;
  faults: Map<Version, FileDiagnostic[]>;
}

/** Builds a site, and puts it in place only when it is whole. */
export async function buildSite(sources: string[], options: BuildOptions, progress: Progress): Promise<Built> {
  const out = checkOutputFolder(options.out, '--out');
  const mdxFolder = options.mdx === undefined ? undefined : checkOutputFolder(options.mdx, '--mdx');
  if (mdxFolder !== undefined && join(out, '/').startsWith(join(mdxFolder, '/'))) {
    throw new UsageError('--mdx names the site’s own folder, or one above it', 'give the MDX a folder of its own');
  }
  checkGuides(options.guides);
  const cache = options.cache ? userCache() : undefined;
  const base = options.base === '/' ? posix.join(options.site?.pathname ?? '/', '/') : options.base;
  return withPool(async (pool) => {
    const inspect = (folder: string): Promise<Stamp | undefined> => pool.aside(INSPECT_FOLDER, cache, folder);
    pool.warmUp();
    const untouched = inspect(out);
    const read = await loadSite({ ...options, sources }, { base, origin: options.site?.origin }, cache, pool);
    const saved = await withGuides(read, options.guides, progress);
    const site = openSite(saved);
    const written = await fill(out, 'site', { saved, site, cache, pool }, await untouched);
    if (mdxFolder !== undefined) await fill(mdxFolder, 'mdx', { saved, site, cache, pool }, await inspect(mdxFolder));
    const faults = new Map<Version, FileDiagnostic[]>();
    for (const [job, made] of written) {
      // The default version is at the root and under its name, and counts once.
      const { version } = editionOf(site, job.version);
      if (job.version === version.name) for (const fault of made.faults) append(faults, version, fault);
    }
    return { site, faults };
  }, progress);
}

interface Build {
  saved: SavedSite;
  site: Site;
  cache: CacheFolder;
  pool: Pool;
}

/** Brings a folder up to date: by the files that have changed if an earlier build's are `untouched`, and else whole. */
async function fill(folder: string, product: Product, build: Build, untouched?: Stamp): Promise<Outcome> {
  const { saved, site, cache, pool } = build;
  pool.progress.stage('plan');
  const jobs = grouped(jobsFor(product, site), site);
  const settings = digestOf(JSON.stringify([product, saved.settings, saved.versions.map(({ name }) => name)]));
  const record = untouched && recordOf(folder, untouched, settings, cache);
  const valid = record && stillValid(jobs, record, site);
  // A folder is swapped at a stroke, which is safer than to move most of its files one by one.
  const kept = valid && valid.size * 2 > jobs.length ? valid : undefined;
  const output = openOutputFolder(folder);
  const made = await writeJobs(
    jobs.filter((job) => !kept?.has(job)),
    { saved, product, folder: output.draft, cache },
    pool,
  );

  pool.progress.stage('publish');
  const outcome: Outcome = kept ? new Map(jobs.map((job) => [job, (made.get(job) ?? kept.get(job)) as Written])) : made;
  const pathsOf = (written: Outcome): string[] => [...written.values()].flatMap(({ paths }) => paths);
  const stamp =
    record && kept
      ? output.update(record.stamp, {
          before: record.jobs.flatMap(([, paths]) => paths),
          after: pathsOf(outcome),
          drafted: pathsOf(made),
        })
      : output.publish();
  if (!stamp) return fill(folder, product, build);
  saveRecord(folder, settings, stamp, outcome, cache);
  return outcome;
}
