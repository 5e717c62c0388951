import type { Hit } from '../../search/hits.ts';
import type { SearchIndex } from '../../search/index-reader.ts';
import { type Answer, completions, lookUp } from '../../search/look-up.ts';
import { create } from '../dom.ts';
import { attachCombobox } from './combobox.ts';
import { hitLink, notice, undocumentedNotices } from './hit-view.ts';
import { searchProse } from './prose.ts';
import { LOAD_FAILURE, siteIndex } from './site-index.ts';

const MOST_SUGGESTIONS = 8;
/** Someone who types a compatible straight through never causes the whole lists to be fetched. */
const PAUSE_MS = 250;

type Suggestions = Pick<Answer, 'hits' | 'undocumented'>;

/** Suggests results under the search box as the user types. */
export function suggestUnder(box: HTMLInputElement): void {
  const index = siteIndex();
  const combobox = attachCombobox(box);
  let latest = 0;

  async function update(): Promise<void> {
    const turn = ++latest;
    const isCurrent = (): boolean => turn === latest;
    const text = box.value.trim();
    if (text === '') return combobox.close();
    const show = (hits: Hit[], notices: HTMLElement[]): void => {
      const links = hits.slice(0, MOST_SUGGESTIONS).map((hit) => hitLink(hit, text));
      if (isCurrent()) combobox.show([...links, allResultsLink(index, text)], notices);
    };
    try {
      for await (const { hits, undocumented } of stages(index, text, isCurrent))
        show(hits, undocumentedNotices(undocumented));
    } catch {
      show([], [notice(LOAD_FAILURE)]);
    }
  }

  box.addEventListener('input', update);
  box.addEventListener('focus', update);
  // Results that are still on their way must not reopen what Escape closed.
  box.addEventListener('keydown', ({ key }) => key === 'Escape' && latest++);
  update();
}

/** Ever fuller suggestions, each dearer than the last, for as long as the text stands. */
async function* stages(index: SearchIndex, text: string, isCurrent: () => boolean): AsyncGenerator<Suggestions> {
  const pause = new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  const completed = await completions(index, text);
  if (completed.length > 0) yield { hits: completed, undocumented: [] };
  await pause;
  if (!isCurrent()) return;
  const answer = await lookUp(index, text);
  // What can still be completed is not yet an unknown compatible.
  const undocumented = completed.some(({ name }) => name.length > text.length) ? [] : answer.undocumented;
  yield { hits: answer.hits, undocumented };
  const room = MOST_SUGGESTIONS - answer.hits.length;
  if (!answer.wantsProse || room <= 0 || !isCurrent()) return;
  const prose = await Promise.all((await searchProse(index, text, answer.hits)).slice(0, room).map((load) => load()));
  yield { hits: [...answer.hits, ...prose], undocumented };
}

function allResultsLink(index: SearchIndex, text: string): HTMLAnchorElement {
  return create('a', { className: 'search-all', href: index.addresses.search(text) }, 'All results, with filters');
}
