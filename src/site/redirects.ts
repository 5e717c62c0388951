import { bareName, fragment } from '../catalog/addresses.ts';
import { openClaim } from '../catalog/bindings.ts';
import { type Claim, ownerAmong } from '../catalog/claims.ts';
import type { Queries } from '../catalog/queries.ts';
import { nodeFor } from '../model/described-node.ts';
import type { Redirect } from './redirect-document.ts';
import type { Route } from './routes.ts';
import type { Edition } from './site.ts';

/** Where a route leads, if it is no page of its own: a moved binding's, or a compatible's that one binding owns. */
export function redirectAt({ kind, name }: Route, edition: Edition): Redirect | undefined {
  const { catalog, addresses } = edition;
  if (kind === 'moved') {
    const to = catalog.movesOf(name).find(({ from }) => from === name)?.to ?? name;
    return { title: to, description: `${name} has moved here.`, target: addresses.binding(to) };
  }
  return kind === 'compatible' ? redirectAmong(catalog.claimsOn(name), name, edition) : undefined;
}

/** Where a compatible's address leads, if one of the claims on it owns it. */
export function redirectAmong(
  claims: readonly Claim[],
  name: string,
  { catalog, addresses }: Edition,
): Redirect | undefined {
  const claim = ownerAmong(claims);
  const summaries = claim && catalog.page(claim.id)?.summaries;
  const binding = summaries?.find(({ format }) => format === claim?.format);
  if (!claim || !binding) return undefined;
  return {
    title: `${name}: ${claim.title}`,
    description: claim.compatible.summary ?? (binding.summary || `Documented in ${binding.file}.`),
    target: addresses.narrowed(claim.id, name),
    anchors: claim.compatible.hasLaterNode || binding !== summaries?.[0] ? ownRows(claim, catalog) : undefined,
  };
}

/** Whether a route only redirects. This opens no binding. */
export function isRedirect({ kind, name }: Route, { catalog }: Edition): boolean {
  return kind === 'moved' || (kind === 'compatible' && ownerAmong(catalog.claimsOn(name)) !== undefined);
}

/** Where a page describes several devices, `#reg` must lead to this device's row, which may not be the first `reg`. */
function ownRows(claim: Claim, catalog: Queries): Record<string, string> | undefined {
  const { binding, compatible } = openClaim(claim, catalog);
  const node = nodeFor(binding, compatible);
  if (!node) return undefined;
  const pairs = node.properties.map(({ name, anchor }) => [fragment(bareName(name)), fragment(anchor)] as const);
  return Object.fromEntries([['', fragment(node.anchor)], ...pairs.filter(([from, to]) => from !== to).reverse()]);
}
