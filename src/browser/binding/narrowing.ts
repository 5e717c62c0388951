import { NARROWING_PARAMETER, narrowingQuery } from '../../catalog/addresses.ts';
import { all, create } from '../dom.ts';
import { casesShower } from './cases.ts';
import { copy } from './clipboard.ts';
import { firstMatching } from './patterns.ts';
import { skeletonsOf } from './skeleton.ts';

let chosen: string | undefined;

/** The compatible that the page is narrowed to. */
export function chosenCompatible(): string | undefined {
  return chosen;
}

/** Adds the choice of a compatible and "Copy node", and narrows the page to the choice in its address. */
export async function addNarrowing(article: HTMLElement): Promise<void> {
  const entries = all('.compatibles li', article);
  const choices = entries.filter((entry) => !entry.matches('.fallback')).map(({ dataset }) => dataset.name ?? '');
  const showCases = casesShower(article);
  const skeletons = skeletonsOf(article);
  const options = choices.map((name) => new Option(name, name));
  const select = create('select', {}, new Option('all compatibles', ''), ...options);
  const copyNode = create(
    'button',
    { type: 'button', onclick: () => void copy(skeletons.text(), 'the node') },
    'Copy node',
  );
  const status = create('span', { className: 'aside', role: 'status' });
  const label = create(
    'label',
    { hidden: entries.length < 2 && !article.querySelector('.cases, [data-match]') },
    'Show for',
    select,
  );
  const bar = create('div', { className: 'narrowing' }, label, copyNode, status);
  copyNode.hidden = !article.querySelector('.skeletons');
  article.querySelector('.compatibles')?.after(bar);

  async function narrowToAddress(): Promise<void> {
    const wanted = new URLSearchParams(location.search).get(NARROWING_PARAMETER) || undefined;
    const entry = wanted === undefined ? undefined : await entryFor(wanted, entries);
    chosen = entry && wanted;
    if (chosen && ![...select.options].some(({ value }) => value === chosen)) select.add(new Option(chosen, chosen));
    select.value = chosen ?? '';
    status.textContent = wanted && !entry ? `This binding does not document ${wanted}.` : '';
    bar.classList.toggle('narrowed', entry !== undefined);
    showCases(entry?.dataset.name);
    skeletons.show(entry?.matches('.fallback') ? undefined : entry, chosen);
    showChosenEntry(entry, article);
    showUsers(entry, article);
  }

  function choose(name: string): void {
    history.pushState(null, '', location.pathname + (name && narrowingQuery(name)) + location.hash);
    void narrowToAddress();
  }

  select.addEventListener('change', () => choose(select.value));
  addEventListener('popstate', () => void narrowToAddress());
  article.addEventListener('click', (event) => {
    const link = event.target instanceof Element && event.target.closest<HTMLElement>('.chain a[href^="?"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    choose(link.textContent);
    bar.scrollIntoView({ block: 'nearest' });
  });
  await narrowToAddress();
}

async function entryFor(wanted: string, entries: HTMLElement[]): Promise<HTMLElement | undefined> {
  return entries.find(({ dataset }) => dataset.name === wanted) ?? (await firstMatching(entries, wanted));
}

/** With a choice made, the list shows that compatible alone, so that the table is on the first screen. */
function showChosenEntry(entry: HTMLElement | undefined, article: HTMLElement): void {
  for (const each of all('.compatibles .chosen', article)) each.remove();
  for (const box of all('.compatibles', article)) box.classList.toggle('narrowed', box.contains(entry ?? null));
  if (entry) {
    const parts = [...entry.childNodes].filter((part) => !(part instanceof HTMLButtonElement));
    const shown = create('p', { className: 'chosen' }, ...parts.map((part) => part.cloneNode(true)));
    if (chosen !== entry.dataset.name) shown.prepend(create('code', {}, `"${chosen}"`), ' matches', create('br'));
    entry.closest('.compatibles')?.prepend(shown);
  }
}

/** With a choice made, only the drivers and boards of that compatible and its fallbacks are listed. */
function showUsers(entry: HTMLElement | undefined, article: HTMLElement): void {
  const names = entry && new Set([chosen, ...all('.chain a', entry).map(({ textContent }) => textContent)]);
  for (const users of all('.users', article)) {
    users.hidden = names !== undefined && !names.has(users.dataset.name);
    if (users instanceof HTMLDetailsElement) users.open ||= users.dataset.name === chosen;
  }
}
