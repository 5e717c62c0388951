import { bareName, fragment } from '../catalog/addresses.ts';
import { ownerAmong } from '../catalog/claims.ts';
import { modelOf } from '../catalog/saved-page.ts';
import type { Binding, BindingNode, Compatible } from '../model/binding.ts';
import { rememberingLatest } from '../model/collections.ts';
import { nodeFor } from '../model/described-node.ts';
import { withoutLinked } from '../model/linked.ts';
import { summaryOf } from '../model/wording.ts';
import type { Redirect } from './redirect-document.ts';
import type { Route } from './routes.ts';
import type { Edition } from './site.ts';

/** A page's compatibles come one after another. */
const ownOnly = rememberingLatest((bindings: readonly Binding[]) => bindings.map(withoutLinked));

/** Where a route leads, if it is no page of its own: a moved binding's, or a compatible's that one binding owns. */
export function redirectAt({ kind, name }: Route, { catalog, addresses }: Edition): Redirect | undefined {
  if (kind === 'moved') {
    const to = catalog.movesOf(name).find(({ from }) => from === name)?.to ?? name;
    return { title: to, description: `${name} has moved here.`, target: addresses.binding(to) };
  }
  const claim = kind === 'compatible' ? ownerAmong(catalog.claimsOn(name)) : undefined;
  const saved = claim && catalog.page(claim.id)?.saved;
  if (!claim || !saved) return undefined;
  const bindings = ownOnly(modelOf(saved));
  const binding = bindings.find(({ format }) => format === claim.format) as Binding;
  const compatible: Compatible =
    binding.compatibles.find((each) => each.name === claim.compatible.name) ?? claim.compatible;
  const node = nodeFor(binding, compatible);
  const isFirstNode = node === bindings[0]?.nodes[0];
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
