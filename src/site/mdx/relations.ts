import type { Binding, Reference } from '../../model/binding.ts';
import type { Links } from './context.ts';
import { code, joined, lineElement, link, type Mdx } from './tree.ts';

/** The bindings that a page builds on, those that build on it, and those that its prose points to. */
export function relationsMdx(bindings: readonly Binding[], { catalog, addresses }: Links): Mdx {
  const own = bindings[0]?.id ?? '';
  const references = bindings.flatMap((binding) => binding.references ?? []);
  const targets = (kind: Reference['kind']): Set<string> =>
    new Set(
      references.flatMap((each) => (each.kind === kind && each.target && each.target !== own ? [each.target] : [])),
    );
  const extended = targets('extends');
  const group = (label: string, ids: Iterable<string>): Mdx => {
    const links = [...ids].map((id) => link(code(id), addresses.binding(id)));
    return links.length > 0 && lineElement('Related', { label, count: links.length }, joined(links, ' '));
  };
  return [
    group('Builds on', extended),
    group('Built on by', catalog.dependentsOf(own)),
    group('Refers to', targets('mentions').difference(extended)),
  ];
}
