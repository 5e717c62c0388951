import { FILTER_NAMES, isFiltering } from '../../search/filters.ts';
import type { Facets } from '../../search/index-format.ts';
import { part } from '../dom.ts';
import { resultShower, type SearchState } from './result-list.ts';
import { siteIndex } from './site-index.ts';

const PAUSE_MS = 200;
const EVERYWHERE = 'everywhere';

const index = siteIndex();
const box = part<HTMLInputElement>('.search-box input');
const list = part('.search-page .hits');
const further = part('.search-further');
const selects = FILTER_NAMES.map((name) => part<HTMLSelectElement>(`.search-filters [name=${name}]`));
const showResults = resultShower(index, { status: part('.search-status'), list, further });
const siteTitle = document.title;
let typing: number | undefined;

const parameters = new URLSearchParams(location.search);
box.value = parameters.get('q') ?? '';
for (const select of selects) offer(select, [], parameters.get(select.name) ?? '');
search(parameters.has(EVERYWHERE));
// Without the lists of vendors and subsystems, search itself still works, or says why it does not.
index.facets().then(offerFacets, () => {});

// Here the box has no pop-up: the results below take its place.
box.removeAttribute('role');
box.removeAttribute('aria-expanded');
if (box.value === '') box.focus();

box.addEventListener('input', () => {
  clearTimeout(typing);
  typing = window.setTimeout(search, PAUSE_MS);
});
box.form?.addEventListener('submit', (event) => {
  event.preventDefault();
  search();
});
for (const select of selects)
  select.addEventListener('change', () => search(new URLSearchParams(location.search).has(EVERYWHERE)));
further.addEventListener('click', () =>
  search(true).then(() => list.querySelector('a')?.focus({ preventScroll: true })),
);
for (const area of [box, list]) area.addEventListener('keydown', moveFocus);

function search(everywhere = false): Promise<void> {
  clearTimeout(typing);
  const filters = Object.fromEntries(selects.filter(({ value }) => value).map(({ name, value }) => [name, value]));
  const state = { text: box.value.trim(), filters, everywhere };
  history.replaceState(null, '', addressOf(state));
  document.title = state.text ? `${state.text} · ${siteTitle}` : siteTitle;
  part('.search-help').hidden = state.text !== '' || isFiltering(filters);
  return showResults(state);
}

function addressOf({ text, filters, everywhere }: SearchState): string {
  const rest = new URLSearchParams({ ...filters, ...(everywhere && { [EVERYWHERE]: '1' }) }).toString();
  return rest ? `${index.addresses.search(text)}&${rest}` : index.addresses.search(text || undefined);
}

function offerFacets({ vendors, subsystems }: Facets): void {
  const [vendor, subsystem] = selects;
  const companies = vendors.map(([prefix, company]) => new Option(company ? `${prefix} (${company})` : prefix, prefix));
  const folders = subsystems.map((name) => new Option(name, name));
  if (vendor) offer(vendor, companies);
  if (subsystem) offer(subsystem, folders);
}

/** Adds options, and keeps `value` chosen even if it is not among them, so that no filter is in force unseen. */
function offer(select: HTMLSelectElement, options: HTMLOptionElement[], value = select.value): void {
  if (options.length > 0) select.length = 1;
  select.append(...options);
  if (![...select.options].some((option) => option.value === value)) select.append(new Option(value, value));
  select.value = value;
}

function moveFocus(event: KeyboardEvent): void {
  const stops = [box, ...list.querySelectorAll<HTMLElement>('a, button')];
  const at = stops.indexOf(event.target as HTMLElement);
  const next = new Map([
    ['ArrowDown', stops[at + 1]],
    ['ArrowUp', stops[at - 1]],
    ['Escape', at > 0 ? box : undefined],
  ]).get(event.key);
  if (!next || event.isComposing) return;
  event.preventDefault();
  next.focus();
}
