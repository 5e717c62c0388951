import { z } from 'astro/zod';
import { isPlainPath } from '../catalog/addresses.ts';
import { UsageError } from '../model/diagnostic.ts';
import { listOf } from '../model/wording.ts';
import type { SiteOptions } from '../site/load-site.ts';

/** Options of the integration. */
export interface BinderyOptions extends SiteOptions {
  /** Where to mount the pages, below the Astro site's base: `'devicetree'`. At the base itself by default. */
  path?: string;
  /** A component of the site's own to put around each page, by its path from the project's root. */
  layout?: string;
  /** `false` leaves Bindery's cache alone. */
  cache?: boolean;
}

/** Options of `bindingsLoader`. With the integration in place, the sources are the integration's. */
export interface LoaderOptions extends Pick<BinderyOptions, 'sources' | 'sourceUrl' | 'cache'> {
  /**
   * Put each binding's MDX in its entry's `body`, and make `render(entry)` work. Astro bundles all that entries
   * hold, which is slow for a whole kernel, so with the integration this is off by default.
   */
  inline?: boolean;
  /** Put the whole bindings in each entry's `data.bindings`. That follows `inline` by default. */
  model?: boolean;
}

const shared = {
  sources: z.array(z.string().min(1)).optional(),
  sourceUrl: z.string().optional(),
  cache: z.boolean().optional(),
};

export const INTEGRATION_OPTIONS = z.strictObject({
  ...shared,
  path: z
    .string()
    .refine(isPlainPath, 'expected a path such as "docs/devicetree", of letters, digits and . , _ @ + ~ -')
    .optional(),
  title: z.string().optional(),
  compact: z.boolean().optional(),
  layout: z.string().min(1).optional(),
}) satisfies z.ZodType<BinderyOptions>;

export const LOADER_OPTIONS = z.strictObject({
  ...shared,
  inline: z.boolean().optional(),
  model: z.boolean().optional(),
}) satisfies z.ZodType<LoaderOptions>;

/** Refuses options that `what` does not have, or that are of the wrong kind. */
export function checkOptions(what: string, schema: z.ZodObject, options: unknown): void {
  const problems = schema
    .safeParse(options)
    .error?.issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  if (!problems) return;
  throw new UsageError(
    `${what} has wrong options. ${problems.join('. ')}`,
    `its options are ${listOf(Object.keys(schema.shape).sort(), 'and')}`,
  );
}
