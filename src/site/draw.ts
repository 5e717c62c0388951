import { createRenderer } from '@astrojs/runtime/render';
import { createComponent, renderTemplate, renderToString } from '@astrojs/runtime/server';
import type { BindingPage } from './binding-page.ts';
import Page from './Page.astro';
import { redirectDocument } from './redirect-document.ts';
import { redirectAt } from './redirects.ts';
import type { Route } from './routes.ts';
import type { Edition } from './site.ts';

type RenderContext = Parameters<typeof renderToString>[0];

let context: Promise<RenderContext> | undefined;

/** A route's page, or its redirect, as a whole document. Astro compiled the views when the package was made. */
export async function drawRoute(route: Route, edition: Edition, page?: BindingPage): Promise<string> {
  const redirect = redirectAt(route, edition);
  if (redirect) return redirectDocument(redirect, edition.site);
  // What Astro is given outlives the page, and a model and its MDX are costly for the collector to keep.
  const binding = page && { frontMatter: page.frontMatter, headings: page.headings, markup: page.markup };
  context ??= renderContext();
  return String(await renderToString(await context, Page, { route, edition, binding }, {}, true));
}

/** No view reads a request or has an island, so one context serves all pages. A request for each doubles their cost. */
function renderContext(): Promise<RenderContext> {
  return new Promise((resolve, reject) => {
    const Empty = createComponent((found: RenderContext) => {
      // Views read only `Astro.props`, and the rest of that object is costly to make and to collect.
      resolve(Object.assign(found, { createAstro: (props: object) => ({ props }) }));
      return renderTemplate``;
    });
    createRenderer().renderToString(Empty).catch(reject);
  });
}
