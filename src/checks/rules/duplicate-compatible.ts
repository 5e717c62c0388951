import { openClaim } from '../../catalog/bindings.ts';
import type { Claim } from '../../catalog/claims.ts';
import type { Queries } from '../../catalog/queries.ts';
import type { Binding, Compatible } from '../../model/binding.ts';
import { vendorOf } from '../../model/names.ts';
import { listed } from '../../model/wording.ts';
import { warning } from '../finding.ts';
import type { Rule } from '../subject.ts';

const MOST_COMPARED = 200;
const MOST_MAIN_NODES = 2;

/** Two bindings that each document one compatible as their own. One finding for each other binding. */
export const duplicateCompatible: Rule = ({ binding, catalog }) => {
  // A string that has no vendor, or that more than two bindings name, is a generic fallback.
  const namedTwice = new Set(catalog.sharedBy(binding.id));
  const shared = binding.compatibles
    .filter(({ name }) => namedTwice.has(name) && vendorOf(name))
    .slice(0, MOST_COMPARED)
    .flatMap((compatible) => {
      const rival = rivalFor(compatible, binding, catalog);
      return rival ? [{ compatible, rival }] : [];
    });
  return [...Map.groupBy(shared, ({ rival }) => rival.id).values()].map((claims) => {
    const rival = claims[0]?.rival;
    const names = claims.map(({ compatible }) => compatible.name);
    const message = `${listed(names)} ${names.length === 1 ? 'is' : 'are'} also documented in ${rival?.path ?? rival?.file}`;
    const hint = 'keep one binding for each compatible, and refer to it from the other';
    return warning('duplicate-compatible', { line: claims[0]?.compatible.line ?? 1 }, message, hint);
  });
};

function rivalFor({ name }: Compatible, binding: Binding, catalog: Queries): Binding | undefined {
  const named = catalog.claimsByName(name);
  const isOurs = named.some(({ id, format }) => id === binding.id && format === binding.format);
  if (!isOurs || !named.every((claim) => isOwnClaim(claim, catalog))) return undefined;
  const claims = named.map((claim) => openClaim(claim, catalog));
  if (!claims.every((claim) => describesDevice(claim.binding, name))) return undefined;
  // With different fallbacks, they are two functions of one chip.
  if (new Set(claims.flatMap((claim) => claim.compatible.fallbacks?.at(-1) ?? [])).size > 1) return undefined;
  const rival = claims.find((claim) => claim.binding.id !== binding.id)?.binding;
  if (!rival || (rival.path !== undefined && rival.path === binding.path)) return undefined;
  return cites(binding, rival) || cites(rival, binding) ? undefined : rival;
}

/** Not a fallback or a child's, and not in a common schema. */
function isOwnClaim({ id, builtIn, compatible: { fallbackOnly, deprecated, node } }: Claim, catalog: Queries): boolean {
  return !builtIn && !fallbackOnly && !deprecated && node === undefined && catalog.dependentsOf(id).length === 0;
}

/** Not some hunks, a list of devices or the outline of a whole board. */
function describesDevice(binding: Binding, name: string): boolean {
  if (binding.partial) return false;
  const main = binding.nodes.filter(({ role }) => role === 'main');
  const isDescribed = main.some(({ properties }) => properties.some((row) => row.name !== 'compatible'));
  return (
    isDescribed && main.length <= MOST_MAIN_NODES && !binding.examples.some(({ code }) => code.includes(`", "${name}"`))
  );
}

function cites({ references = [] }: Binding, other: Binding): boolean {
  return references.some(({ target }) => target === other.id);
}
