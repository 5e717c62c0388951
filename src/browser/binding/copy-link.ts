import { fragment, narrowingQuery } from '../../catalog/addresses.ts';
import { type Citation, type CitationFormat, formatCitation } from '../../review/citation.ts';
import { all, create, showBelow } from '../dom.ts';
import { frame } from '../page.ts';
import { copy } from './clipboard.ts';
import { chosenCompatible } from './narrowing.ts';
import { factsOf } from './row.ts';

const FORMATS: [CitationFormat, string][] = [
  ['url', 'link'],
  ['markdown', 'Markdown'],
  ['text', 'quotation for mail'],
];

/** Gives each row, compatible, node and example a button that copies a link to it. */
export function addLinkButtons(article: HTMLElement): void {
  const menu = create('div', { className: 'popup', popover: 'auto', role: 'group', ariaLabel: 'Copy a link' });
  article.append(menu);
  const places = 'tr[id] > th, .compatibles li, .node > header, .example > figcaption';
  for (const place of all(places, article)) {
    place.append(
      create('button', { className: 'copy-link', type: 'button', ariaLabel: 'Copy a link', title: 'Copy a link' }),
    );
  }
  article.addEventListener('click', ({ target }) => {
    const subject =
      target instanceof HTMLElement && target.matches('.copy-link') && target.closest<HTMLElement>('[id]');
    if (!subject) return;
    menu.replaceChildren(...choices(citationOf(subject, article), menu));
    showBelow(menu, target);
    menu.querySelector('button')?.focus();
  });
}

function choices(citation: Citation, menu: HTMLElement): HTMLElement[] {
  const { root = '', pinnedRoot = root, version } = frame.dataset;
  const pinned = citation.url.replace(location.origin + root, location.origin + pinnedRoot);
  const variants = [{ url: citation.url, suffix: '' }];
  if (pinnedRoot !== root) variants.push({ url: pinned, suffix: ` pinned to ${version}` });
  return variants.flatMap(({ url, suffix }) =>
    FORMATS.map(([format, what]) => {
      const onclick = (): void => {
        menu.hidePopover();
        void copy(formatCitation({ ...citation, url }, format), `the ${what}`);
      };
      return create('button', { type: 'button', onclick }, `Copy ${what}${suffix}`);
    }),
  );
}

function citationOf(subject: HTMLElement, article: HTMLElement): Citation {
  const chosen = chosenCompatible();
  const url = location.origin + location.pathname + (chosen ? narrowingQuery(chosen) : '') + fragment(subject.id);
  const place = { url, context: chosen ?? article.dataset.id };
  if (subject instanceof HTMLTableRowElement) return { ...place, ...factsOf(subject) };
  return { ...place, name: subject.dataset.name ?? subject.id.slice(subject.id.indexOf(':') + 1) };
}
