import { ancestorsOf, type Evidence } from '../evidence.ts';
import { type StatedPresence, UNSTATED } from '../facts/presence.ts';
import { depthOf, describesNode, type Entry } from '../layout/entry.ts';
import { type Body, bodiesOf } from './bodies.ts';
import { type Draft, type Drafts, openDraft } from './drafts.ts';
import { nodeFrom, propertiesFrom } from './entries.ts';
import { addNotes } from './node-titles.ts';

/** A list's place: its node, what its caption says of presence, and any heading that only its rows have. */
export interface Target {
  draft: Draft;
  requirement: StatedPresence;
  group?: string;
}

/** Adds a list's entries to its node, and those nested in it to the nodes listed there. */
export function addRows(
  entries: readonly [Entry, ...Entry[]],
  target: Target,
  drafts: Drafts,
  evidence: Evidence,
): void {
  const { draft: base, group } = target;
  const margin = depthOf(entries[0]);
  base.requirement = target.requirement;
  const rowCount = base.node.properties.length;
  let owner = base;
  for (const body of bodiesOf(entries)) {
    const depth = depthOf(body.entry);
    while (owner.parent && depth <= (owner.listedAt ?? -1) && (owner !== base || depth < margin)) owner = owner.parent;
    const requirement = owner.requirement ?? (owner.listedAt === undefined ? UNSTATED : target.requirement);
    if (describesNode(body.entry, evidence)) owner = addListedNode(body, requirement, owner, drafts, evidence);
    else {
      if (owner === base && depth > margin + 1 && isShownBelow(body.entry, base, evidence)) {
        owner = openDraft(
          drafts,
          { role: 'child', line: body.entry.lines[0].number, properties: [], children: [] },
          base,
        );
        Object.assign(owner, { listedAt: margin, listedAmongProperties: true });
      }
      addProperties(body, { draft: owner, requirement, group: owner === base ? group : undefined }, evidence);
    }
    drafts.current = owner;
  }
  const hasNoRows = base.node.properties.length === rowCount;
  if (group && hasNoRows) addNotes(base.node, [{ text: group, line: entries[0].lines[0].number }]);
}

function addListedNode(
  body: Body,
  requirement: StatedPresence,
  owner: Draft,
  drafts: Drafts,
  evidence: Evidence,
): Draft {
  const node = nodeFrom(body, requirement, evidence);
  const { current } = drafts;
  // Some documents describe one node in two entries.
  if (current && current.parent === owner && current.node.name === node.name && current.names.size === 0) {
    current.node.description = [current.node.description, node.description].filter(Boolean).join('\n\n');
    return current;
  }
  const listed = { listedAt: depthOf(body.entry), listedAmongProperties: body.entry.listing !== 'nodes' };
  return Object.assign(openDraft(drafts, node, owner), listed);
}

function addProperties(body: Body, { draft, requirement, group }: Target, evidence: Evidence): void {
  for (const property of propertiesFrom(body, requirement, evidence)) {
    if (group && !property.condition?.toLowerCase().includes(group.toLowerCase())) property.group = group;
    draft.node.properties.push(property);
    draft.names.add(property.name);
  }
}

/** Whether the examples set a property only in children of the node that it is listed for. */
function isShownBelow({ head }: Entry, { shownBy }: Draft, { holders }: Evidence): boolean {
  const nodes = holders.get(head.names[0]);
  return (
    nodes?.every((node) => !shownBy.includes(node) && ancestorsOf(node).some((above) => shownBy.includes(above))) ??
    false
  );
}
