import type { Presence } from '../../model/binding.ts';
import { casesByCompatible, PRESENCE_RANK } from '../../model/cases.ts';
import { namesIn } from '../../model/name-list.ts';
import { all, anchorIn } from '../dom.ts';

/** Shows each row and node as it applies to one of the binding's compatibles, or with none as it does in general. */
export function casesShower(article: HTMLElement): (name: string | undefined) => void {
  const varying = all('.cases', article).map(varyingPart);
  const tables = all('tbody', article)
    .filter((body) => body.querySelector('.cases'))
    .map((body) => ({ body, rows: [...body.children] }));
  return (name) => {
    for (const show of varying) show(name);
    for (const link of all<HTMLAnchorElement>('.outline a'))
      link.hidden = document.getElementById(anchorIn(link.hash))?.closest('[hidden]') != null;
    for (const { body, rows } of tables) body.append(...rows.toSorted((a, b) => rankOf(a) - rankOf(b)));
  };
}

function varyingPart(list: HTMLElement): (name: string | undefined) => void {
  const holder = list.parentElement;
  const label = list.closest('tr, .node')?.querySelector(':scope > :is(td, header) > .presence');
  const general = label?.textContent ?? '';
  const cases = casesByCompatible({
    cases: all('.case', list).map((element) => ({ element, compatibles: namesIn(element.dataset.for) })),
  });
  return (name) => {
    holder?.querySelector(':scope > .chosen')?.remove();
    const chosen = name === undefined ? undefined : cases.get(name)?.element;
    holder?.classList.toggle('has-case', chosen !== undefined);
    holder?.classList.toggle('replaced', chosen?.matches('.replaces') ?? false);
    hideNode(holder, chosen?.hasAttribute('data-absent') ?? false);
    // The other compatibles' cases say nothing about this one, even where it has none of its own.
    list.style.display = name === undefined ? '' : 'none';
    const presence = chosen?.dataset.presence ?? general;
    if (label) Object.assign(label, { textContent: presence, className: `presence ${presence}` });
    if (chosen) list.before(Object.assign(chosen.cloneNode(true), { className: 'case chosen' }));
  };
}

/** A node of a branch that does not apply goes, and its fold with it. */
function hideNode(holder: HTMLElement | null, isAbsent: boolean): void {
  if (!holder?.matches('.node')) return;
  const fold = holder.parentElement?.matches('details.inherited') ? holder.parentElement : holder;
  fold.hidden = isAbsent;
}

function rankOf(row: Element): number {
  return PRESENCE_RANK[row.querySelector('.presence')?.textContent as Presence];
}
