import { bindingsAt } from '../catalog/bindings.ts';
import { type Listed, listedAs } from '../catalog/listings.ts';
import type { PageOf } from '../catalog/saved-page.ts';
import { checkedBindingsAt } from '../checks/check.ts';
import type { Binding } from '../model/binding.ts';
import { causeOf, unreadable } from '../model/diagnostic.ts';
import type { Links } from './mdx/context.ts';
import { type PageMdx, pageMdx, plainPageMdx } from './mdx/page.ts';
import { renderMdx } from './mdx/render.ts';
/** One binding address, from its model to its markup. */
export interface BindingPage extends PageMdx {
  frontMatter: Listed;
  /** Whole, and with the findings of the checks. */
  bindings: PageOf<Binding>;
  markup: string;
}

/** Checks and draws the bindings at an id. If that fails they are shown as plain text, and no other page suffers. */
export function bindingPage(id: string, links: Links): BindingPage {
  const page = links.catalog.page(id);
  if (!page) throw new Error(`the site has no binding "${id}"`);
  const drawn = (bindings: PageOf<Binding>, toMdx: typeof pageMdx): BindingPage => {
    const mdx = toMdx(bindings, links);
    return { ...mdx, frontMatter: listedAs(page), bindings, markup: renderMdx(mdx.nodes) };
  };
  try {
    return drawn(checkedBindingsAt(id, links.catalog) as PageOf<Binding>, pageMdx);
  } catch (error) {
    const [first, ...others] = bindingsAt(id, links.catalog) as PageOf<Binding>;
    return drawn(
      [{ ...first, diagnostics: [...first.diagnostics, unreadable(causeOf(error))] }, ...others],
      plainPageMdx,
    );
  }
}
