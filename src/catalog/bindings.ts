import type { Binding, Compatible } from '../model/binding.ts';
import { withoutEmpty } from '../model/collections.ts';
import type { SourceDocument } from '../model/document.ts';
import { withoutLinked } from '../model/linked.ts';
import { addressesAt } from './addresses.ts';
import type { Catalog } from './catalog.ts';
import type { Claim } from './claims.ts';
import { type Queries, queriesOf } from './queries.ts';
import { modelOf } from './saved-page.ts';

type Pages = Pick<Queries, 'page' | 'resolveMention'>;

const ROOT = addressesAt('/');

/** The whole bindings at an address, with their mentions of others resolved. */
export function bindingsAt(id: string, { page, resolveMention }: Pages): Binding[] {
  const saved = page(id)?.saved;
  return (saved ? modelOf(saved) : []).map((binding) => {
    const references = binding.references?.map((reference) =>
      reference.kind === 'mentions'
        ? withoutEmpty({ ...reference, target: resolveMention(reference.text, id) })
        : reference,
    );
    return { ...binding, url: ROOT.binding(id), ...(references && { references }) };
  });
}

/** The binding that makes a claim, without its linked rows, and its whole entry for the compatible. */
export function openClaim(
  { id, format, compatible }: Claim,
  pages: Pages,
): { binding: Binding; compatible: Compatible } {
  const binding = bindingsAt(id, pages).find((each) => each.format === format);
  if (!binding) throw new Error(`the catalog has no page for its own claim on ${compatible.name}`);
  return {
    binding: withoutLinked(binding),
    compatible: binding.compatibles.find(({ name }) => name === compatible.name) ?? compatible,
  };
}

/** Every binding of a catalog's sources, without its linked rows. */
export function allBindings(catalog: Catalog): Binding[] {
  const queries = queriesOf(catalog);
  return [...catalog.pages.keys()].flatMap((id) =>
    bindingsAt(id, queries)
      .filter(({ builtIn }) => !builtIn)
      .map(withoutLinked),
  );
}

/** The document that a binding was read from. */
export function documentOf(
  { id, format }: Pick<Binding, 'id' | 'format'>,
  { page }: Pick<Queries, 'page'>,
): SourceDocument | undefined {
  return page(id)?.documents.find((document) => document.format === format);
}
