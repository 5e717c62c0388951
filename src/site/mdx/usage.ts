import { ownerAmong } from '../../catalog/claims.ts';
import { byFile, type FileUse } from '../../catalog/places.ts';
import type { Queries } from '../../catalog/queries.ts';
import type { Binding } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import type { Links } from './context.ts';
import { listFact } from './facts.ts';
import { code, element, joined, link, type Mdx, type MdxNode, paragraph } from './tree.ts';

/** The drivers and board files of each of a page's compatibles. */
export function usageMdx(bindings: readonly Binding[], links: Links): Mdx {
  const { catalog, addresses } = links;
  const id = bindings[0]?.id ?? '';
  if (!catalog.hasUsage()) return undefined;
  const own = bindings.flatMap(({ compatibles }) => compatibles.map(({ name }) => name));
  return distinct([...own, ...catalog.stringsMatchedBy(id)]).map((name) => {
    // A string that several bindings name has its users listed once, where its address leads.
    const claims = catalog.claimsByName(name);
    const isElsewhere = claims.length > 0 && ownerAmong(claims)?.id !== id;
    return usersMdx(name, catalog, { href: isElsewhere ? addresses.compatible(name) : undefined });
  });
}

/** Who uses one string, or nothing if no one does. With `href` there are only the counts; `open` never folds. */
export function usersMdx(name: string, catalog: Queries, view: { href?: string; open?: boolean }): MdxNode | undefined {
  const [drivers, boards] = [byFile(catalog, catalog.driversOf(name)), byFile(catalog, catalog.boardsOf(name))];
  if (drivers.length + boards.length === 0) return undefined;
  const props = { of: name, drivers: drivers.length, boards: boards.length, ...view };
  return element(
    'Users',
    props,
    !view.href && [listFact('Drivers', drivers.map(fileMdx)), listFact('Boards', boards.map(fileMdx))],
  );
}

function fileMdx({ path, lines }: FileUse): Mdx {
  const links = lines.map(({ line, url }, index) => link(index === 0 ? code(`${path}:${line}`) : String(line), url));
  return paragraph(joined(links, ', '));
}
