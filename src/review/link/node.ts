import type { Addresses } from '../../catalog/addresses.ts';
import { refusalOf } from '../../checks/node/admission.ts';
import type { Governor } from '../../checks/node/governor.ts';
import { addressOf, rowFor } from '../../checks/node/rows.ts';
import type { Shelf } from '../../checks/node/shelf.ts';
import type { NodeSubject } from '../../checks/node/subject.ts';
import { membersNamed } from '../../model/members.ts';
import { ownGovernor } from '../annotate/annotate.ts';
import type { Library } from '../library.ts';
import { type Answer, citeGovernor, citeRow, contextOf, type Miss } from './answer.ts';
import { suggestion, undocumented } from './near.ts';

/** The link for a node of a board, or for one of its properties. */
export function linkNode(
  subject: NodeSubject,
  property: string | undefined,
  shelf: Shelf,
  library: Library,
  site: Addresses,
): Answer {
  const refused = forbiddenChild(subject, shelf, site);
  if (refused) return refused;
  const governors = shelf.governorsOf(subject);
  const own = ownGovernor(subject, governors);
  // Of a node that only the core speaks of, as it does of any child of a bus, nothing is known.
  const isAnyChild = own?.binding.builtIn && own.node.pattern !== undefined && !own.node.closed && !own.node.inherits;
  const isPort = property !== undefined && shelf.conventionalRow(property, subject);
  if ((!own || isAnyChild) && !isPort) return nearestAbove(subject, property, shelf, library, site);
  if (property === undefined) return citeGovernor(own as Governor, addressOf(own as Governor, undefined, shelf, site));
  // A name that the binding refuses has no row, though it may be a standard one.
  const isRefused = (governor: Governor): boolean =>
    !governor.isGuess &&
    governor.node.closed === true &&
    !membersNamed(governor.node, property).rows[0] &&
    refusalOf({ name: property, isNode: false }, governor, subject, new Set()) !== undefined;
  const found = governors.some(isRefused) ? undefined : (rowFor(property, governors, subject) ?? isPort);
  if (found) return citeRow(found.row, addressOf(found.governor, found.row, shelf, site), contextOf(found.governor));
  const { node, parent } = own as Governor;
  const near = suggestion(
    property,
    node.properties.map(({ name }) => name),
  );
  return {
    problem: `the binding of "${contextOf(own as Governor)}" does not describe "${property}"${parent ? ` in "${subject.node.name}"` : ''}`,
    hint: near ?? `what it does describe is at ${addressOf(own as Governor, undefined, shelf, site)}`,
  };
}

/** A node that its parent's binding forbids leads to where that is said. */
function forbiddenChild(subject: NodeSubject, shelf: Shelf, site: Addresses): Answer | undefined {
  const above = subject.parent();
  for (const governor of above ? shelf.governorsOf(above) : []) {
    const child = membersNamed(governor.node, subject.node.name).children.find(
      ({ presence }) => presence === 'forbidden',
    );
    if (child)
      return {
        url: addressOf(governor, child, shelf, site),
        name: subject.node.name,
        context: contextOf(governor),
        presence: child.presence,
      };
  }
  return undefined;
}

/** A child that no binding describes is still a part of the device above it. */
function nearestAbove(
  subject: NodeSubject,
  property: string | undefined,
  shelf: Shelf,
  library: Library,
  site: Addresses,
): Answer {
  let [device, top] = [subject, subject];
  for (let above = subject.parent(); above; above = above.parent()) {
    if (device.compatibles.length === 0 && above.node.name !== '/') device = above;
    top = above;
  }
  const [name] = device.compatibles;
  const own = name === undefined ? undefined : ownGovernor(device, shelf.governorsOf(device));
  if (name === undefined) return withoutCompatible(subject, top);
  if (!own || device === subject) return undocumented(name, library);
  const url = addressOf(own, undefined, shelf, site);
  if (property === undefined) return citeGovernor(own, url);
  return {
    problem: `the binding of "${name}" does not describe "${property}" in "${subject.node.name}"`,
    hint: `what it does describe is at ${url}`,
  };
}

function withoutCompatible({ node }: NodeSubject, top: NodeSubject): Miss {
  const problem = top.node.name.startsWith('&')
    ? `the label "${top.node.name.slice(1)}" is defined neither in the file nor in what it includes`
    : `the node "${node.name}" has no compatible, nor is it part of a device that has one`;
  return { problem, hint: 'ask for COMPATIBLE#PROPERTY' };
}
