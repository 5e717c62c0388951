import { arrive } from './arrival.ts';
import { addCopyButtons } from './clipboard.ts';
import { addLinkButtons } from './copy-link.ts';
import { addFilters } from './filter.ts';
import { addNarrowing } from './narrowing.ts';
import { addSourceViews } from './source-view.ts';
import { addTooltips } from './tooltips.ts';

const article = document.querySelector<HTMLElement>('article[data-id]');
if (article) {
  addFilters(article);
  addLinkButtons(article);
  addCopyButtons(article);
  addTooltips(article);
  addSourceViews(article);
  addEventListener('hashchange', () => void arrive(article));
  // Narrowing moves rows, so it comes before the scroll to one.
  void addNarrowing(article).then(() => arrive(article));
}
