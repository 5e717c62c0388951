import { type Addresses, addressesAt } from '../catalog/addresses.ts';
import { UsageError } from '../model/diagnostic.ts';

/** The public address of a site. Refuses anything else. */
export function siteUrl(site: string): URL {
  const url = URL.parse(site);
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url;
  throw new UsageError(`"${site}" is not the address of a site`, 'write it like https://example.org/devicetree/');
}

/** The addresses of a published site. `base` takes the place of any path in `site`. */
export function siteAddresses(site: string, base: string | undefined, version: string | undefined): Addresses {
  const url = siteUrl(site);
  if (base !== undefined && base !== '/') url.pathname = base;
  return addressesAt(url.origin + url.pathname, version);
}
