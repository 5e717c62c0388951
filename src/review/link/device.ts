import type { Addresses } from '../../catalog/addresses.ts';
import type { BindingNode } from '../../model/binding.ts';
import { nodeFor } from '../../model/described-node.ts';
import { titleOf } from '../../model/names.ts';
import { narrow } from '../../model/narrow.ts';
import { isAllowedAnywhere, standardProperty } from '../../model/standard.ts';
import { allNodes } from '../../model/walk.ts';
import type { Citation } from '../citation.ts';
import type { Library, OpenedClaim } from '../library.ts';
import { type Answer, citeRow, type Miss } from './answer.ts';
import { nearCompatibles, suggestion } from './near.ts';
import { findRow, nodesAt } from './rows.ts';

/** A device, or a node below it, or a property of either. */
interface DeviceQuery {
  /** The most specific first. */
  compatibles: string[];
  /** The names of the nodes that lead down from the device. */
  path: string[];
  property?: string;
  /** The property stands in that very node, so a row of another one is no answer. */
  isPlaced?: true;
}

/** One binding of one compatible, narrowed to it. */
interface Candidate {
  name: string;
  claim: OpenedClaim;
  device?: BindingNode;
  /** Where the query's path leads. */
  nodes: BindingNode[];
  /** The other nodes in which the property may be described. */
  elsewhere: BindingNode[];
  address(anchor?: string): string;
}

/** The link for the first of the compatibles whose binding has the answer. */
export function linkDevice(query: DeviceQuery, library: Library, site: Addresses): Answer {
  const tried: Candidate[] = [];
  for (const name of query.compatibles) {
    for (const candidate of candidatesFor(name, query, library, site)) {
      const { property } = query;
      const found =
        property === undefined
          ? citeNode(candidate, query)
          : (citeProperty(candidate, property) ?? citeLinked(candidate, query, library, site));
      if (found) return found;
      tried.push(candidate);
    }
  }
  return missOf(query, tried, library);
}

function missOf(query: DeviceQuery, tried: Candidate[], library: Library): Miss {
  const [first] = tried;
  const [name = ''] = query.compatibles;
  if (!first) {
    const hint = suggestion(name, nearCompatibles(name, library)) ?? 'name the sources that the site was built from';
    return { problem: `no binding documents "${name}"`, hint };
  }
  const searched = tried.flatMap(({ nodes, elsewhere }) => [...nodes, ...elsewhere]);
  const names = searched.flatMap((node) => node.properties.map((row) => row.name));
  const near = suggestion(query.property ?? '', names);
  const place = query.path.length > 0 ? ` in "${query.path.join('/')}"` : '';
  return {
    problem: `the binding of "${first.name}" does not describe "${query.property}"${place}`,
    hint: isAllowedAnywhere(query.property ?? '')
      ? `any node may have it; the binding is at ${first.address()}`
      : (near ?? `what it does describe is at ${first.address()}`),
  };
}

function candidatesFor(name: string, query: DeviceQuery, library: Library, site: Addresses): Candidate[] {
  const claims = library.claimsOf(name);
  const direct = claims.filter((claim) => !claim.isFallback);
  // A later string of a board's node is only as good as a binding that is about it.
  const usable = direct.length > 0 || name !== query.compatibles[0] ? direct : claims;
  return usable.map((claim) => {
    const binding = narrow(claim.binding, name);
    const device = nodeFor(binding, claim.compatible);
    const nodes = device ? nodesAt(device, query.path) : [];
    const others = [...allNodes(device ? [device] : []), ...allNodes(binding.nodes)];
    // Text often lists a child's properties with its parent's, but a standard name means something else there.
    const isLoose = !binding.exact && !standardProperty(query.property ?? '');
    const below = query.path.length > 0 && nodes.length === 0 ? others.filter(({ role }) => role === 'child') : [];
    return {
      name,
      claim,
      device,
      nodes,
      elsewhere: !query.isPlaced || isLoose ? others : below,
      // A string that only a pattern matches has no address of its own.
      address: (anchor) =>
        claim.compatible.match ? site.narrowed(binding.id, name, anchor) : site.compatible(name, anchor),
    };
  });
}

function citeNode({ name, claim, nodes: [node], address }: Candidate, { path }: DeviceQuery): Citation {
  const { binding, compatible } = claim;
  if (node && path.length > 0) {
    const { anchor, presence, description } = node;
    return { url: address(anchor), name: node.name ?? path.join('/'), context: name, presence, description };
  }
  return { url: address(), name, context: binding.id, description: compatible.description ?? titleOf(binding) };
}

function citeProperty({ name, nodes, elsewhere, address }: Candidate, property: string): Citation | undefined {
  const row = findRow(nodes, property) ?? findRow(elsewhere, property);
  return row && citeRow(row, address(row.anchor), name);
}

/** The row on the page of a schema that a node on the path links to, in place of repeating it. */
function citeLinked(
  { device }: Candidate,
  query: DeviceQuery,
  library: Library,
  site: Addresses,
): Citation | undefined {
  const { path, property } = query;
  if (!device || property === undefined) return undefined;
  for (let depth = path.length; depth >= 0; depth--) {
    const ids = nodesAt(device, path.slice(0, depth)).flatMap(({ seeAlso = [] }) => seeAlso);
    for (const { id, nodes } of ids.length > 0 ? library.bindingsOf(ids) : []) {
      const linked = nodes.flatMap((node) => nodesAt(node, path.slice(depth)));
      const row = findRow(linked, property);
      if (row) return citeRow(row, site.binding(id, row.anchor), id);
    }
  }
  return undefined;
}
