import type { AstroComponentFactory } from 'astro/runtime/server/index.js';
import type { Binding } from '../model/binding.ts';
import type { BindingPage } from './binding-page.ts';
import type { Heading } from './mdx/context.ts';
import type { Edition } from './site.ts';

/** What a host site's own layout is given. The page's content is its slot. */
export interface LayoutProps {
  title: string;
  description: string;
  /** The page's own address. Left out where it has none. */
  address?: string;
  /** The page's contents, in the form that Astro gives a Markdown file's. */
  headings: Heading[];
  /** On a binding's page: the binding, and after it any text binding that shares the page. */
  bindings?: Binding[];
}

/** What every view is given. */
export interface ViewProps {
  edition: Edition;
  /** The route's name: an id, a compatible, a folder. */
  name: string;
  /** A host site's layout, in place of Bindery's. */
  HostLayout?: AstroComponentFactory;
  /** A binding's page, where the caller has made it already. Only a host's layout needs its bindings. */
  binding?: Pick<BindingPage, 'frontMatter' | 'headings' | 'markup'> & Pick<LayoutProps, 'bindings'>;
}
