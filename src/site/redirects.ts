import { bareName, fragment } from '../catalog/addresses.ts';
import { openClaim } from '../catalog/bindings.ts';
import { ownerAmong } from '../catalog/claims.ts';
import type { BindingNode } from '../model/binding.ts';
import { nodeFor } from '../model/described-node.ts';
import { summaryOf } from '../model/wording.ts';
import type { Redirect } from './redirect-document.ts';
import type { Route } from './routes.ts';
import type { Edition } from './site.ts';

/** Where a route leads, if it is no page of its own: a moved binding's, or a compatible's that one binding owns. */
export function redirectAt({ kind, name }: Route, { catalog, addresses }: Edition): Redirect | undefined {
  if (kind === 'moved') {
    const to = catalog.movesOf(name).find(({ from }) => from === name)?.to ?? name;
    return { title: to, description: `${name} has moved here.`, target: addresses.binding(to) };
  }
  const claim = kind === 'compatible' ? ownerAmong(catalog.claimsOn(name)) : undefined;
  if (!claim) return undefined;
  const { binding, compatible } = openClaim(claim, catalog);
  const node = nodeFor(binding, compatible);
  const isFirstNode = node === binding.nodes[0] && binding.format === catalog.page(claim.id)?.summaries[0].format;
  return {
    title: `${name}: ${claim.title}`,
    description: summaryOf(compatible.description ?? binding.description ?? `Documented in ${binding.file}.`),
    target: addresses.narrowed(binding.id, name),
    anchors: node && !isFirstNode ? ownRows(node) : undefined,
  };
}

/** Whether a route only redirects. This opens no binding. */
export function isRedirect({ kind, name }: Route, { catalog }: Edition): boolean {
  return kind === 'moved' || (kind === 'compatible' && ownerAmong(catalog.claimsOn(name)) !== undefined);
}

/** Where a page describes several devices, `#reg` must lead to this device's row, which may not be the first `reg`. */
function ownRows(node: BindingNode): Record<string, string> {
  const pairs = node.properties.map(({ name, anchor }) => [fragment(bareName(name)), fragment(anchor)] as const);
  return Object.fromEntries([['', fragment(node.anchor)], ...pairs.filter(([from, to]) => from !== to).reverse()]);
}
