import type { CustomRecord } from 'pagefind';
import { addressesAt } from '../catalog/addresses.ts';
import type { Page } from '../catalog/catalog.ts';
import { prefixesOf } from '../catalog/listings.ts';
import { withoutStubs } from '../catalog/running-text.ts';
import { searchTextOf } from '../catalog/saved-page.ts';
import { subsystemOf } from '../model/names.ts';
import { bindingSummary } from './compatible-entries.ts';

/** A page as Pagefind takes it, with its address relative to the version's root. */
export function proseRecord(page: Page): CustomRecord {
  const { id, saved, summaries } = page;
  const subsystem = subsystemOf(id);
  return {
    url: addressesAt('/').binding(id).slice(1),
    language: 'en',
    content: searchTextOf(saved),
    // Pagefind refuses half a surrogate pair, which a YAML escape or a clipped title can leave.
    meta: { title: bindingSummary(summaries[0]).title.toWellFormed() },
    filters: {
      // Lets a search leave out the pages that it has already found by name.
      page: [id.toWellFormed()],
      vendor: [...prefixesOf(page)],
      subsystem: subsystem === undefined ? [] : [subsystem],
      format: withoutStubs(summaries).map(({ format }) => format),
    },
  };
}
