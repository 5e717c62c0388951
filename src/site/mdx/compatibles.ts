import { narrowingQuery } from '../../catalog/addresses.ts';
import { otherSchemasOf } from '../../checks/node/other-schemas.ts';
import type { OtherSchemas } from '../../dts/skeleton/other-schemas.ts';
import { skeletonName, skeletonNode } from '../../dts/skeleton/skeleton.ts';
import type { Binding, Compatible } from '../../model/binding.ts';
import { append } from '../../model/collections.ts';
import { nodeFor } from '../../model/described-node.ts';
import { allNodes, allProperties } from '../../model/walk.ts';
import type { Context } from './context.ts';
import { inlineProse } from './prose.ts';
import { element, lineElement, type Mdx } from './tree.ts';

const MOST_UNFOLDED = 6;

/** The compatibles as a board file would write them, those that only follow another one last. */
export function compatiblesMdx(context: Context): Mdx {
  const { binding, twin } = context;
  const entries = binding.compatibles
    .toSorted((a, b) => Number(a.fallbackOnly ?? false) - Number(b.fallbackOnly ?? false))
    .map((each) => compatibleMdx(each, context));
  if (entries.length === 0) return undefined;
  const more = entries.splice(
    isDeviceList(binding) || entries.length <= MOST_UNFOLDED + 2 ? entries.length : MOST_UNFOLDED,
  );
  return element('Compatibles', { twin }, [
    element('CompatibleList', {}, entries),
    more.length > 0 && element('CompatibleList', { folded: more.length }, more),
  ]);
}

/** A node to copy for each compatible. Those that need the same properties share one. */
export function skeletonsMdx({ whole: binding, catalog }: Context): Mdx {
  const others = otherSchemasOf(binding, catalog);
  const nodes = alikeCompatibles(binding, others).map((group) => ({
    compatibles: group.map(({ name }) => name),
    code: skeletonNode(binding, group[0]?.name, others).trimEnd(),
  }));
  return nodes.length > 0 && element('Skeletons', { nodes });
}

/** A list of devices or boards, where the compatibles are what a reader came for. */
function isDeviceList({ compatibles, nodes }: Binding): boolean {
  return compatibles.length > 40 && nodes.every(({ properties }) => properties.length <= 6);
}

function compatibleMdx(compatible: Compatible, context: Context): Mdx {
  const { name, anchor, match, deprecated, fallbackOnly, node, description } = compatible;
  const { catalog, addresses } = context;
  const addressOf = (each: string): string | undefined =>
    catalog.isCompatible(each) ? addresses.compatible(each) : undefined;
  const first = { name, href: (fallbackOnly && addressOf(name)) || narrowingQuery(name) };
  const chains = [compatible.fallbacks ?? [], ...(compatible.otherFallbacks ?? [])].map((fallbacks) => [
    first,
    ...fallbacks.map((each) => ({ name: each, href: addressOf(each) })),
  ]);
  const props = {
    name,
    anchor: anchor === `compatible:${name}` ? undefined : anchor,
    chains,
    match,
    deprecated,
    fallbackOnly,
    node,
  };
  return lineElement('Compatible', props, description && inlineProse(description, context));
}

function alikeCompatibles(binding: Binding, others: OtherSchemas): Compatible[][] {
  const cases = [...allNodes(binding.nodes), ...allProperties(binding)]
    .filter((each) => each.cases)
    .flatMap((each) => each.cases ?? []);
  const casesOf = new Map<string, number[]>();
  cases.forEach(({ compatibles }, index) => {
    for (const name of compatibles) append(casesOf, name, index);
  });
  const writable = binding.compatibles.filter(({ fallbackOnly }) => !fallbackOnly);
  if (writable.length === 1) return [writable];
  const keyOf = (each: Compatible): string => {
    const name = skeletonName(binding, each);
    const demands = others(name, [each.name, ...(each.fallbacks ?? [])]).map(({ properties }) =>
      properties.flatMap((row) => (row.presence === 'required' ? row.name : [])),
    );
    return [nodeFor(binding, each)?.anchor, name, casesOf.get(each.name), demands].join(':');
  };
  return [...Map.groupBy(writable, keyOf).values()];
}
