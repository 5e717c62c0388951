import { createRenderer } from '@astrojs/runtime/render';
import type { BindingPage } from './binding-page.ts';
import Page from './Page.astro';
import { redirectDocument } from './redirect-document.ts';
import { redirectAt } from './redirects.ts';
import type { Route } from './routes.ts';
import type { Edition } from './site.ts';

const renderer = createRenderer();
/** No view reads the request, and making one for each page takes time. */
const request = new Request('http://localhost/');

/** A route's page, or its redirect, as a whole document. Astro compiled the views when the package was made. */
export async function drawRoute(route: Route, edition: Edition, binding?: BindingPage): Promise<string> {
  const redirect = redirectAt(route, edition);
  return redirect
    ? redirectDocument(redirect, edition.site)
    : renderer.renderToString(Page, { props: { route, edition, binding }, request });
}
