import type { BindingNode, Example, Section } from '../../../model/binding.ts';
import type { Prose } from '../../../model/values/shape.ts';
import { sourceOfLines } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';
import {
  enclosingPresence,
  nodePresenceUnder,
  presenceUnder,
  type StatedPresence,
  UNSTATED,
} from '../facts/presence.ts';
import type { Block, TextBlock } from '../layout/blocks.ts';
import { depthOf, type Entries } from '../layout/entry.ts';
import type { Drafts } from './drafts.ts';
import { isDashed, isListItem, type Lead, leadOf } from './leads.ts';
import { describeList } from './lists.ts';
import { absorbLead, addNotes, titleByCompatible } from './node-titles.ts';
import { place } from './placement.ts';
import { proseOfBlocks, sectionsOf, sortLoose } from './prose.ts';
import { addRows } from './rows.ts';

/** A document's parts, in the model's terms. */
interface Outline {
  description?: Prose;
  nodes: BindingNode[];
  sections: Section[];
  examples: Example[];
}

/** Entries that follow one another, with all that stands between them and the entries before. */
interface Run {
  lead: Lead;
  entries: Entries;
}

interface Walk {
  outline: Outline;
  drafts: Drafts;
  evidence: Evidence;
  /** What the latest caption said of the entries under it. */
  requirement: StatedPresence;
  /** Of the latest list that was not nested in another. */
  depth: number;
  /** What a caption above several labelled lists says of them all. */
  enclosing?: StatedPresence;
}

/** Gives each entry its node, and each paragraph and example its place. */
export function outlineOf(blocks: readonly Block[], evidence: Evidence): Outline {
  const outline: Outline = { nodes: [], sections: [], examples: [] };
  const walk: Walk = { outline, drafts: { top: outline.nodes, recent: [] }, evidence, requirement: UNSTATED, depth: 0 };
  const runs: Run[] = [];
  const gap: TextBlock[] = [];
  for (const block of blocks) {
    if (block.kind !== 'entry') gap.push(block);
    else if (gap.length === 0 && runs.length > 0) runs.at(-1)?.entries.push(block);
    else runs.push({ lead: leadOf(gap.splice(0)), entries: [block] });
  }
  for (const run of runs) addRun(walk, run);
  addLoose(walk, gap);
  return outline;
}

/** A list may be nested in an item of the list before it, which then goes on. */
function addRun(walk: Walk, { lead, entries }: Run): void {
  const { drafts, evidence, requirement, depth } = walk;
  const outer = drafts.current;
  const isNested = depthOf(entries[0]) > depth + 1 && isDashed(lead.label ?? lead.intro.at(-1));
  const end = outer && isNested ? entries.findIndex((entry) => depthOf(entry) <= depth) : -1;
  const resumed = entries[end];
  if (!isNested) walk.depth = depthOf(entries[0]);
  addList(walk, lead, resumed ? [entries[0], ...entries.slice(1, end)] : entries);
  if (!outer || !resumed) return;
  walk.requirement = requirement;
  addRows([resumed, ...entries.slice(end + 1)], { draft: outer, requirement }, drafts, evidence);
}

function addList(walk: Walk, lead: Lead, entries: Entries): void {
  const { drafts, evidence } = walk;
  // What leads up to a document's first list is about the whole binding.
  const isOpening = !drafts.current && !lead.heading && lead.before.every(({ kind }) => kind === 'paragraph');
  addLoose(walk, isOpening ? [...lead.before, ...lead.intro] : lead.before);
  const list = describeList(lead, entries, evidence);
  const draft = place(list, drafts);
  const { node } = draft;
  const before = draft === drafts.current || isListItem(lead.label) ? walk.requirement : UNSTATED;
  walk.requirement = presenceUnder(lead, before, draft.names.size === 0 || list.hasCompatible, walk.enclosing);
  walk.enclosing = enclosingPresence(lead, walk.enclosing);
  const presence = node.role === 'child' && node.line === undefined && nodePresenceUnder(lead);
  const saying = lead.label ?? lead.heading ?? lead.intro.at(-1);
  if (presence) node.presence = presence;
  if (presence && saying) node.sources = { presence: [sourceOfLines(evidence.file, saying.lines)] };
  node.line ??= (lead.heading ?? lead.label ?? entries[0]).lines[0].number;
  const group = absorbLead(node, isOpening ? { ...lead, intro: [] } : lead, evidence);
  addRows(entries, { draft, requirement: walk.requirement, group }, drafts, evidence);
  titleByCompatible(node);
}

function addLoose({ outline, drafts }: Walk, blocks: readonly TextBlock[]): void {
  const { opening, sections, examples } = sortLoose(blocks);
  if (drafts.current) addNotes(drafts.current.node, sectionsOf(opening));
  else outline.description = proseOfBlocks(opening) || undefined;
  for (const section of sections) outline.sections.push(section);
  for (const example of examples) outline.examples.push(example);
}
