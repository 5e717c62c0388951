import { html } from './html.ts';
import { pathOf, routesOf } from './routes.ts';
import type { Edition } from './site.ts';

const MOST_ADDRESSES = 50_000;

/** The sitemap of the default version. Compatibles are left out, as nearly all their addresses only redirect. */
export function sitemap(edition: Edition): string {
  const { addresses, site } = edition;
  const routes = Map.groupBy(routesOf(edition), ({ kind }) => kind);
  const listed = (['binding', 'subsystem', 'vendor', 'property'] as const).flatMap((kind) => routes.get(kind) ?? []);
  const entries = [addresses.home, ...listed.map((route) => addresses.page(`${pathOf(route)}/`))]
    .slice(0, MOST_ADDRESSES)
    .map((address) => html`<url><loc>${site.origin}${address}</loc></url>`);
  return html`
    <?xml version="1.0" encoding="UTF-8"?>
    <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${entries}</urlset>`.markup;
}
