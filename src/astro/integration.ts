import type { AstroIntegration } from 'astro';
import type { Site } from '../site/site.ts';
import { INTEGRATION_NAME, SITE_HOOK } from './host.ts';
import type { Mount } from './mount.ts';
import { type BinderyOptions, checkOptions, INTEGRATION_OPTIONS } from './options.ts';

/** Mounts the pages and the search of a set of bindings in an Astro site, whose `bindings` collection uses our loader. */
export function bindery(options: BinderyOptions = {}): AstroIntegration {
  checkOptions('bindery()', INTEGRATION_OPTIONS, options);
  let mount: Mount | undefined;
  return {
    name: INTEGRATION_NAME,
    hooks: {
      'astro:config:setup': async (setup) => {
        if (setup.command !== 'preview') mount = await (await import('./mount.ts')).mountIn(setup, options);
      },
      'astro:config:done': (done) => mount?.read(done),
      'astro:server:setup': (setup) => mount?.serve(setup),
      'astro:build:done': (done) => mount?.write(done),
      [SITE_HOOK]: (): Site | undefined => mount?.site(),
    },
  };
}
