import { counted } from '../../model/wording.ts';
import { type Filters, isFiltering } from '../../search/filters.ts';
import type { SearchIndex } from '../../search/index-reader.ts';
import { lookUp } from '../../search/look-up.ts';
import { create } from '../dom.ts';
import { notice, undocumentedNotices } from './hit-view.ts';
import { pagedItems } from './paged-hits.ts';
import { searchProse } from './prose.ts';
import { LOAD_FAILURE } from './site-index.ts';

/** Everything that decides the results. All of it stands in the address. */
export interface SearchState {
  text: string;
  filters: Filters;
  everywhere: boolean;
}

interface ResultElements {
  status: HTMLElement;
  list: HTMLElement;
  /** The button that widens the search. */
  further: HTMLElement;
}

/** Makes the function that shows a search's results. A later call supersedes one that is still loading. */
export function resultShower(
  index: SearchIndex,
  { status, list, further }: ResultElements,
): (state: SearchState) => Promise<void> {
  let latest: SearchState;

  async function show(state: SearchState): Promise<void> {
    const { text, filters } = state;
    const answer = await lookUp(index, text, state);
    const names = answer.hits.map((hit) => async () => hit);
    // Several words are most likely prose, whose results come second and should not be far down.
    const first = answer.wantsProse && text.includes(' ') ? 10 : 100;
    const items = await pagedItems(names, { typed: text, first, noun: 'names' });
    if (state !== latest) return;
    const notices = undocumentedNotices(answer.undocumented);
    const report = (line: string): void => status.replaceChildren(...notices, create('p', {}, line));
    list.replaceChildren(...items);
    further.hidden = !answer.hasMore;
    if (!answer.wantsProse) return report(summary(state, names.length, 0));
    report('Searching the text…');
    const prose = await searchProse(index, text, answer.hits, filters);
    const proseItems = await pagedItems(prose, { typed: '', first: 10, noun: 'text matches' });
    if (state !== latest) return;
    list.append(...proseItems);
    report(summary(state, names.length, prose.length));
  }

  return async (state) => {
    latest = state;
    list.ariaBusy = 'true';
    try {
      await show(state);
    } catch {
      if (state === latest) status.replaceChildren(notice(LOAD_FAILURE));
    }
    if (state === latest) list.ariaBusy = 'false';
  };
}

function summary({ text, filters }: SearchState, names: number, prose: number): string {
  if (names + prose === 0) return isFiltering(filters) ? 'No results with these filters.' : text && 'No results.';
  if (prose === 0) return `${counted(names, 'result')}.`;
  return `${counted(names + prose, 'result')}: ${names.toLocaleString('en')} by name, ${prose.toLocaleString('en')} in the text.`;
}
