import type { Addresses } from '../../catalog/addresses.ts';
import { openIndex, type SearchIndex } from '../../search/index-reader.ts';
import { siteAddresses } from '../page.ts';

/** What the user is told when a file of an index does not arrive. */
export const LOAD_FAILURE = 'The search index could not be loaded. Check the connection, or reload the page.';

/** The exact index of a version: by default, the one that this page belongs to. */
export function siteIndex(addresses: Addresses = siteAddresses()): SearchIndex {
  return openIndex(addresses, async (address) => {
    // The files refer to each other by position, so none may come from the cache of an older build.
    const response = await fetch(address, { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${address}: ${response.status}`);
    return response.json();
  });
}
