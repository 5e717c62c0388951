import type { CacheFolder } from '../catalog/cache.ts';
import { faultsOf } from '../catalog/faults.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import { bindingPage } from '../site/binding-page.ts';
import { drawRoute } from '../site/draw.ts';
import { bindingFiles, type Resource, resourceFiles, resourcesOf, type SiteFile } from '../site/files.ts';
import { redirectDocument } from '../site/redirect-document.ts';
import { isRedirect, redirectAmong } from '../site/redirects.ts';
import { pathOf, type Route, routesOf } from '../site/routes.ts';
import { type Edition, editionOf, type Site } from '../site/site.ts';

/** Something that gives a few of a site's files. */
export type Job = Route | Resource | CompatibleGroup;

/** The addresses of some compatibles of the page `name`. Each is too little work to be worth a job of its own. */
interface CompatibleGroup {
  kind: 'compatibles';
  name: string;
  version?: string;
  compatibles: string[];
}

/** What a folder is to hold. */
export type Product =
  | 'site'
  | 'mdx'
  /** All but the pages, which a host site's Astro writes, in one of its two ways. */
  | 'beside directories'
  | 'beside files';

/** What a job gave. */
export interface Made {
  files: SiteFile[];
  faults: FileDiagnostic[];
}

/** The jobs that fill a folder. */
export function jobsFor(product: Product, { editions }: Site): (Route | Resource)[] {
  const routes = editions.flatMap((edition) => routesOf(edition).filter((route) => isNeeded(route, edition, product)));
  return product === 'mdx' ? routes : [...editions.flatMap(resourcesOf), ...routes];
}

/** The same jobs, with one for all the compatibles of a page. */
export function grouped(jobs: readonly Job[], site: Site): Job[] {
  const fewer: Job[] = [];
  for (const job of jobs) {
    const { kind, name, version } = job;
    const id = kind === 'compatible' && editionOf(site, version).version.catalog.claims.get(name)?.[0]?.id;
    const last = fewer.at(-1);
    if (!id) fewer.push(job);
    else if (last?.kind === 'compatibles' && last.name === id && last.version === version) last.compatibles.push(name);
    else fewer.push({ kind: 'compatibles', name: id, version, compatibles: [name] });
  }
  return fewer;
}

/** Does one job. */
export async function make(job: Job, product: Product, site: Site, cache: CacheFolder): Promise<Made> {
  const edition = editionOf(site, job.version);
  if (isResource(job)) return { files: await resourceFiles(job, edition, cache), faults: [] };
  if (job.kind === 'compatibles') return { files: await groupFiles(job, product, edition), faults: [] };
  if (job.kind !== 'binding') return { files: [[fileOf(job, product), await drawRoute(job, edition)]], faults: [] };
  const page = bindingPage(job.name, edition);
  const faults = page.bindings.flatMap((binding) => faultsOf(binding, edition.catalog));
  if (product === 'mdx') {
    const { printMdx } = await import('../site/mdx/print.ts');
    return { files: [[`${edition.folder}${job.name}.mdx`, printMdx(page.frontMatter, page.nodes)]], faults };
  }
  const files = bindingFiles(page.bindings, edition);
  if (product === 'site') files.push([fileOf(job, product), await drawRoute(job, edition, page)]);
  return { files, faults };
}

/** Whether a job is about a whole version, and not one address. */
export function isResource(job: Job): job is Resource {
  return job.kind === 'index' || job.kind === 'pagefind' || job.kind === 'assets';
}

/** The file that serves a route. */
export function fileOf(route: Route, product: Product): string {
  const path = pathOf(route);
  if (route.kind === 'not-found' && product === 'site') return '404.html';
  if (path === '') return 'index.html';
  return product === 'beside files' ? `${path}.html` : `${path}/index.html`;
}

async function groupFiles(
  { name: id, version, compatibles }: CompatibleGroup,
  product: Product,
  edition: Edition,
): Promise<SiteFile[]> {
  const claims = new Map(edition.catalog.claimsOnThoseOf(id));
  const files: SiteFile[] = [];
  for (const name of compatibles) {
    const route: Route = { kind: 'compatible', name, version };
    const redirect = redirectAmong(claims.get(name) ?? [], name, edition);
    files.push([
      fileOf(route, product),
      redirect ? redirectDocument(redirect, edition.site) : await drawRoute(route, edition),
    ]);
  }
  return files;
}

function isNeeded(route: Route, edition: Edition, product: Product): boolean {
  if (product === 'mdx') return route.kind === 'binding' && !edition.catalog.page(route.name)?.summaries[0].builtIn;
  return product === 'site' || route.kind === 'binding' || isRedirect(route, edition);
}
