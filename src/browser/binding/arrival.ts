import { bareName, fragment } from '../../catalog/addresses.ts';
import { isImplied } from '../../model/implicit.ts';
import { nearest } from '../../model/spelling.ts';
import { all, anchorIn, create, unfold } from '../dom.ts';
import { firstMatching } from './patterns.ts';
import { sourceLines } from './source-view.ts';

/** Takes the reader to what the address names: unfolds it, marks it and scrolls to it, or says that it is gone. */
export async function arrive(article: HTMLElement): Promise<void> {
  const anchor = anchorIn(location.hash);
  const [, first, last = first] = /^L(\d+)(?:-L?(\d+))?$/.exec(anchor) ?? [];
  if (!first && goesOn(anchor)) return;
  const targets = first ? await sourceLines(Number(first), Number(last)) : await elementsNamed(anchor);
  if (anchor !== anchorIn(location.hash)) return;
  for (const each of all('.marked')) each.classList.remove('marked');
  article.querySelector('.missing')?.remove();
  for (const each of targets) each.classList.add('marked');
  const [target] = targets;
  if (target) {
    unfold(target);
    // A line that was just clicked is in view, and must not jump from under the pointer.
    if (!first || !targets.some((each) => each.matches(':hover'))) target.scrollIntoView();
  } else if (anchor !== '') {
    (article.querySelector('h1') ?? article.querySelector('.breadcrumb'))?.after(
      missingNotice(anchor, first !== undefined, article),
    );
    scrollTo(0, 0);
  }
}

/** A row that the page leaves to another schema is on that one's page. */
function goesOn(anchor: string): boolean {
  const name = bareName(anchor.slice(anchor.lastIndexOf('/') + 1));
  const exact = document.getElementById(anchor) ?? document.getElementById(bareName(anchor));
  const isLoose = !exact && anchor !== '' && !/[:/]/.test(anchor) && !document.getElementById(`node:${anchor}`);
  const alias = isLoose ? all('[data-page] > span').find(({ id }) => id.endsWith(`/${name}`)) : exact;
  const page = alias?.parentElement?.dataset.page;
  if (page) location.replace(page + fragment(name.replace(/~\d+$/, '')));
  return Boolean(page);
}

/** A property may also be written with its own `#`, or have become a node, the first of its name, or a pattern's. */
async function elementsNamed(anchor: string): Promise<HTMLElement[]> {
  if (anchor === '') return [];
  const ids = [anchor, bareName(anchor), `node:${anchor}`, `compatible:${anchor}`];
  const exact = ids.map((id) => document.getElementById(id)).find(Boolean);
  // A further anchor is an empty span, inside what it leads to.
  if (exact) return [exact.matches('span:empty') ? (exact.closest('tr, .see-also') ?? exact) : exact];
  const slash = anchor.lastIndexOf('/');
  const name = anchor.slice(slash + 1);
  const node = slash === -1 ? document.body : document.getElementById(`node:${anchor.slice(0, slash)}`);
  const rows = node && !anchor.includes(':') ? all('tr[id]', node) : [];
  const row = rows.find(({ id }) => id === name) ?? (await firstMatching(rows, name));
  return row ? [row] : [];
}

function missingNotice(anchor: string, isLine: boolean, article: HTMLElement): HTMLElement {
  const [, kind = 'property', name = anchor] = /^(compatible|node|example):(.*)/.exec(anchor) ?? [];
  const notice = create('p', { className: 'notice missing', role: 'alert' });
  notice.append(`This binding has no ${isLine ? 'line' : kind} `, create('code', {}, name), '. ');
  if (isLine) return notice;
  if (kind === 'property' && isImplied(name, (other) => document.getElementById(other) !== null)) {
    const href = `${document.querySelector<HTMLElement>('[data-root]')?.dataset.root ?? '/'}search/?q=${encodeURIComponent(name)}`;
    notice.replaceChildren(
      'This binding has no row for ',
      create('a', { href }, create('code', {}, name)),
      ', but dt-schema allows it here.',
    );
    return notice;
  }
  notice.append('It may have been renamed or removed.');
  for (const [index, id] of anchorsLike(anchor, article).entries()) {
    notice.append(index === 0 ? ' Near it: ' : ', ', create('a', { href: fragment(id) }, id));
  }
  return notice;
}

/** A row may have lost or gained its node's name, or a vendor's prefix, so its last word is tried too. */
function anchorsLike(anchor: string, article: HTMLElement): string[] {
  const ids = all('tr[id], li[id^="compatible:"], .node, .example', article).map(({ id }) => id);
  const near = nearest(anchor, ids);
  return near.length > 0 ? near : nearest(anchor.replace(/.*[,/:]/, ''), ids);
}
