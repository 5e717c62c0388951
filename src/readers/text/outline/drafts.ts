import type { BindingNode } from '../../../model/binding.ts';
import type { ExampleNode } from '../evidence.ts';
import type { StatedPresence } from '../facts/presence.ts';

/** A node under construction, with what helps to tell whether later lists are its too. */
export interface Draft {
  node: BindingNode;
  parent?: Draft;
  /** What the heading of its first list is about. */
  subject: string[];
  /** Of its properties so far. */
  names: Set<string>;
  /** The example nodes that seem to be this node. */
  shownBy: ExampleNode[];
  /** Of the first entry of its first list. */
  depth?: number;
  /** For a node listed as an entry: the depth that its own entries exceed. */
  listedAt?: number;
  /** It was listed among properties, so a plain caption after it goes on with those. */
  listedAmongProperties?: boolean;
  /** What the caption of its latest list said. */
  requirement?: StatedPresence;
}

/** The nodes so far. */
export interface Drafts {
  /** Those that have no parent. */
  top: BindingNode[];
  /** Only the latest are candidates for a list, which keeps the time linear. */
  recent: Draft[];
  /** The one that got the latest entry. */
  current?: Draft;
  /** A heading such as "Second level nodes" stands over the headed lists that are being read. */
  amongChildren?: boolean;
  /** The latest main node. */
  main?: Draft;
}

const MOST_RECENT = 30;
const DEEPEST = 8;

/** Starts a node, under `owner` if there is one. */
export function openDraft(drafts: Drafts, node: BindingNode, owner?: Draft): Draft {
  const parent = levelOf(owner) < DEEPEST ? owner : owner?.parent;
  const draft: Draft = { node, parent, subject: [], names: new Set(), shownBy: [] };
  (parent?.node.children ?? drafts.top).push(node);
  drafts.recent = [...drafts.recent.slice(1 - MOST_RECENT), draft];
  if (node.role === 'main') drafts.main = draft;
  return draft;
}

/** Whether what stands at `depth` is indented under a node that was listed as an entry. */
export function holdsDepth(draft: Draft | undefined, depth: number): boolean {
  return draft?.listedAt !== undefined && depth > draft.listedAt;
}

function levelOf(draft: Draft | undefined): number {
  return draft ? 1 + levelOf(draft.parent) : 0;
}
