import { namesIn } from '../../model/name-list.ts';
import { all, create } from '../dom.ts';

/** The nodes to copy, of which one is shown. */
export interface Skeletons {
  /** Shows the node of `entry`, with `name` for its string, or with neither the first node as it was built. */
  show(entry: HTMLElement | undefined, name: string | undefined): void;
  text(): string;
}

/** Takes over a page's skeleton nodes. */
export function skeletonsOf(article: HTMLElement): Skeletons {
  const built = all('.skeletons > div', article);
  const shown = create('div');
  for (const each of built) each.hidden = true;
  built[0]?.before(shown);
  return {
    show(entry, name) {
      const source = built.find((each) => namesIn(each.dataset.for).includes(entry?.dataset.name ?? '')) ?? built[0];
      shown.replaceChildren(...all('pre', source ?? shown).map((pre) => pre.cloneNode(true)));
      if (entry && name && name !== namesIn(source?.dataset.for)[0]) writeCompatible(shown, entry, name);
    },
    text: () => `${shown.textContent}\n`,
  };
}

/** Compatibles that need the same properties share a node, which names only the first of them. */
function writeCompatible(skeleton: HTMLElement, entry: HTMLElement, name: string): void {
  const keyword = all('.property', skeleton).find(({ textContent }) => textContent === 'compatible');
  if (!keyword) return;
  while (keyword.nextSibling && !keyword.nextSibling.textContent?.includes('\n')) keyword.nextSibling.remove();
  const rest = keyword.nextSibling;
  if (rest) rest.textContent = (rest.textContent ?? '').replace(/^[^\n]*/, '');
  keyword.after(' = ', create('span', { className: 'string' }, chainOf(entry, name).join(', ')), ';');
}

/** The strings to write. A pattern is no string: a chain without one is preferred, and else it is a placeholder. */
function chainOf(entry: HTMLElement, name: string): string[] {
  const patterns = new Set(all('.compatibles [data-match]').map(({ dataset }) => dataset.name));
  const chains = all('.chain', entry).map(({ textContent }) => textContent.slice(1, -1).split('", "').slice(1));
  const fallbacks = chains.find((chain) => !chain.some((each) => patterns.has(each))) ?? chains[0] ?? [];
  return [name, ...fallbacks].map((each) =>
    patterns.has(each) ? `STRING /* ${each.replaceAll('*/', '* /')} */` : JSON.stringify(each),
  );
}
