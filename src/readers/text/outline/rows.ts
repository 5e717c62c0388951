import type { BindingNode } from '../../../model/binding.ts';
import { ancestorsOf, type Evidence, type ExampleNode } from '../evidence.ts';
import { type StatedPresence, UNSTATED } from '../facts/presence.ts';
import { depthOf, describesNode, type Entries, type Entry } from '../layout/entry.ts';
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
export function addRows(entries: Entries, target: Target, drafts: Drafts, evidence: Evidence): void {
  const { draft: base, group } = target;
  const margin = depthOf(entries[0]);
  base.requirement = target.requirement;
  const rowCount = base.node.properties.length;
  let owner = base;
  for (const body of bodiesOf(entries)) {
    const depth = depthOf(body.entry);
    while (owner.parent && depth <= (owner.listedAt ?? -1) && (owner !== base || depth < margin)) owner = owner.parent;
    const requirement = owner.requirement ?? (owner.listedAt === undefined ? UNSTATED : target.requirement);
    if (describesNode(body.entry, evidence)) {
      owner = addListedNode(nodeFrom(body, requirement, evidence), body.entry, owner, drafts);
    } else {
      if (owner === base && depth > margin + 1 && isShownBelow(body.entry, base, evidence)) {
        const node: BindingNode = { role: 'child', line: body.entry.lines[0].number, properties: [], children: [] };
        owner = Object.assign(openDraft(drafts, node, base), { listedAt: margin, listedAmongProperties: true });
      }
      addProperties(body, { draft: owner, requirement, group: owner === base ? group : undefined }, evidence);
    }
    drafts.current = owner;
  }
  const hasNoRows = base.node.properties.length === rowCount;
  if (group && hasNoRows) addNotes(base.node, [{ text: group, line: entries[0].lines[0].number }]);
}

function addListedNode(node: BindingNode, entry: Entry, owner: Draft, drafts: Drafts): Draft {
  const { current } = drafts;
  // Some documents describe one node in two entries.
  if (current && current.parent === owner && current.node.name === node.name && current.names.size === 0) {
    current.node.description = [current.node.description, node.description].filter(Boolean).join('\n\n');
    return current;
  }
  const listed = { listedAt: depthOf(entry), listedAmongProperties: entry.listing !== 'nodes' };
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
  const isOwn = (node: ExampleNode): boolean => shownBy.includes(node);
  return holders.get(head.names[0])?.every((node) => !isOwn(node) && ancestorsOf(node).some(isOwn)) ?? false;
}
