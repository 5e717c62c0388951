import type { Loader, LoaderContext } from 'astro/loaders';
import { z } from 'astro/zod';
import type { Page } from '../catalog/catalog.ts';
import { type Listed, listedAs, ownPages } from '../catalog/listings.ts';
import type { Binding } from '../model/binding.ts';
import type { Edition, Site } from '../site/site.ts';
import { INTEGRATION_NAME, mountedSite } from './host.ts';
import { checkOptions, LOADER_OPTIONS, type LoaderOptions } from './options.ts';

export type { LoaderOptions };

/** The `data` of an entry. */
export interface BindingData extends Listed {
  /** The name after `/v/` in its address. Left out for the default version at the root. */
  version?: string;
  /** With the option `model`: the whole binding, and after it any text binding that shares its page. */
  bindings?: Binding[];
}

const schema = z.object({
  id: z.string(),
  title: z.string(),
  summary: z.string(),
  format: z.enum(['text', 'yaml']),
  file: z.string(),
  compatibles: z.array(z.string()),
  version: z.string().optional(),
  bindings: z.array(z.custom<Binding>()).optional(),
}) satisfies z.ZodType<BindingData>;

/** An Astro content loader that turns each binding into MDX, one entry a page. */
export function bindingsLoader(options: LoaderOptions = {}): Loader & { schema: typeof schema } {
  checkOptions('bindingsLoader()', LOADER_OPTIONS, options);
  return {
    name: INTEGRATION_NAME,
    schema,
    async load(context) {
      const mounted = mountedSite(context.config);
      const { inline = !mounted, model = inline } = options;
      const { store, generateDigest } = context;
      const stale = new Set(store.keys());
      for (const edition of (mounted ?? (await loadAlone(options, context))).editions) {
        for (const page of ownPages(edition.version.catalog)) {
          const entry = await entryFor(page, edition, { inline, model });
          store.set({ ...entry, digest: generateDigest(entry) });
          stale.delete(entry.id);
        }
      }
      for (const id of stale) store.delete(id);
    },
  };
}

// What follows imports late, or Vite would transform the whole pipeline each time that it loads the content config.

async function loadAlone(options: LoaderOptions, { config, logger }: LoaderContext): Promise<Site> {
  const { loadForHost } = await import('./load-for-host.ts');
  const { openSite } = await import('../site/site.ts');
  return openSite(await loadForHost(options, config, logger));
}

async function entryFor(page: Page, edition: Edition, { inline, model }: LoaderOptions) {
  const id = edition.folder + page.id;
  const data = { ...listedAs(page), version: edition.name } satisfies BindingData;
  if (!inline && !model) return { id, data };
  const { bindingPage } = await import('../site/binding-page.ts');
  const { frontMatter, nodes, bindings, markup, headings } = bindingPage(page.id, edition);
  const entry = { id, data: model ? { ...data, bindings } : data };
  if (!inline) return entry;
  const { printMdx } = await import('../site/mdx/print.ts');
  return { ...entry, body: printMdx(frontMatter, nodes), rendered: { html: markup, metadata: { headings } } };
}
