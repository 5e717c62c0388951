import { type Addresses, bareName } from '../../catalog/addresses.ts';
import type { Governor } from '../../checks/node/governor.ts';
import { addressOf } from '../../checks/node/rows.ts';
import type { Shelf } from '../../checks/node/shelf.ts';
import type { BindingNode, Property } from '../../model/binding.ts';
import { nodeFor } from '../../model/described-node.ts';
import { childrenInProse, isImpliedIn, isParticular, membersNamed } from '../../model/members.ts';
import { entryFor, narrow } from '../../model/narrow.ts';
import { isAllowedAnywhere } from '../../model/standard.ts';
import type { Library } from '../library.ts';
import { type Answer, citeGovernor, citeRow, contextOf } from './answer.ts';
import { suggestion, undocumented } from './near.ts';

const NO_NODE: BindingNode = { role: 'main', properties: [], children: [] };

/** The link for a compatible or for a binding by its name, or for a property of either: `reg`, or a child's `port/reg`. */
export function linkDevice(name: string, property: string | undefined, library: Library, site: Addresses): Answer {
  const shelf = library.shelfFor([name], false);
  const claimed = byClaims(name, shelf);
  const tops = claimed.length > 0 ? claimed : library.idsNamed(name).flatMap((id) => byId(id, shelf));
  const [first] = tops;
  if (!first) return undocumented(name, library);
  if (property === undefined) return citeGovernor(first, addressOf(first, undefined, shelf, site));

  const path = property.split('/');
  const last = path.pop() ?? '';
  const searched = tops.map((top) => (path.length > 0 ? path.reduce(childrenNamed, [top]) : everyNodeOf(top)));
  for (const governors of searched) {
    const found = findRow(governors, last);
    if (found) return citeRow(found.row, addressOf(found.governor, found.row, shelf, site), contextOf(found.governor));
  }
  const child = childrenNamed(searched.flat(), last).find(({ node }) => node.name === last);
  if (child) return citeGovernor(child, addressOf(child, undefined, shelf, site));
  const mayHaveAny = first.binding.exact ? isImpliedIn(first.node, last) : isAllowedAnywhere(last);
  const common = mayHaveAny ? library.shelfFor([]) : undefined;
  const standard = common && findRow(common.commonFor(last), last);
  if (standard)
    return citeRow(
      standard.row,
      addressOf(standard.governor, standard.row, common, site),
      contextOf(standard.governor),
    );
  const near = suggestion(
    last,
    searched.flat().flatMap(({ node }) => node.properties.map((row) => row.name)),
  );
  return {
    problem: `the binding of "${contextOf(first)}" does not describe "${property}"`,
    hint: near ?? `what it does describe is at ${addressOf(first, undefined, shelf, site)}`,
  };
}

function byClaims(name: string, shelf: Shelf): Governor[] {
  const claims = shelf.claimsOn(name);
  const direct = claims.filter(({ isFallback }) => !isFallback);
  return (direct.length > 0 ? direct : claims).flatMap(({ id, format }) => {
    const general = shelf.bindingsAt(id).find((each) => each.format === format);
    const binding = general && narrow(general, name);
    const entry = binding && entryFor(binding, name);
    return entry ? [{ binding, node: nodeFor(binding, entry) ?? NO_NODE, compatible: { name, entry } }] : [];
  });
}

function byId(id: string, shelf: Shelf): Governor[] {
  return shelf.bindingsAt(id).map((binding) => ({ binding, node: binding.nodes[0] ?? NO_NODE }));
}

function asChild(parent: Governor, node: BindingNode): Governor {
  return { ...parent, node, parent, isLinked: parent.isLinked || node.linked };
}

function childrenNamed(parents: readonly Governor[], name: string): Governor[] {
  return parents.flatMap((parent) => {
    const { binding, node } = parent;
    const named = node.children.filter((child) => child.name === name);
    const others = binding.exact ? membersNamed(node, name).children : childrenInProse(node, name);
    return (named.length > 0 ? named : others).map((child) => asChild(parent, child));
  });
}

/** The device's node, those below it, and then the binding's others. */
function everyNodeOf(top: Governor): Governor[] {
  const below = (governor: Governor): Governor[] => [
    governor,
    ...governor.node.children.flatMap((child) => below(asChild(governor, child))),
  ];
  return [
    ...below(top),
    ...top.binding.nodes.filter((node) => node !== top.node).flatMap((node) => below({ ...top, node })),
  ];
}

/** The first node's row; or else the first that names the property, one that the page shows before a linked one. */
function findRow(governors: readonly Governor[], name: string): { governor: Governor; row: Property } | undefined {
  const all = governors.flatMap((governor) => {
    const rows = [name, `#${bareName(name)}`].flatMap((each) => membersNamed(governor.node, each).rows);
    return rows.filter((row) => isParticular(row) || !governor.isCommon).map((row) => ({ governor, row }));
  });
  const rankOf = ({ governor, row }: (typeof all)[number]): number =>
    (governor === governors[0] ? 0 : 8) +
    (row.linked || governor.isLinked ? 4 : 0) +
    (row.match ? 2 : 0) +
    (row.builtIn ? 1 : 0) +
    (isParticular(row) ? 0 : 16);
  return all.sort((a, b) => rankOf(a) - rankOf(b))[0];
}
