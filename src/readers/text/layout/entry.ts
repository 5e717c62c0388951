import { standardProperty } from '../../../model/standard.ts';
import { squeeze } from '../../../model/wording.ts';
import type { Line } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';
import { opening } from '../sentences.ts';
import type { Listing } from './captions.ts';
import type { Head } from './heads.ts';

/** A property, or a node listed like one, with the lines that describe it. */
export interface Entry {
  kind: 'entry';
  head: Head;
  /** What the list that it stands in was said to be. */
  listing: Listing;
  /** Other entries are indented under it. */
  holdsEntries?: true;
  lines: [Line, ...Line[]];
}

/** The entries of one list. */
export type Entries = [Entry, ...Entry[]];

const ARTICLE = String.raw`^(?:\(\w+\):? )?(?:(?:this|it) (?:is|contains) )?(?:an? |the |one )?(?:(?:optional|required|single|list of|set of) )*`;
const SUBNODE = String.raw`(?:sub-? ?(?:device )?|child(?:ren)?[ -]|dt )nodes?\b|container\b`;
const NODE_THAT = 'node (?:that|which|contain|describ|for|to |with|list|hold|represent|defin|of )';
const SAYS_NODE = new RegExp(`${ARTICLE}(?:${SUBNODE}|${NODE_THAT})|^this (?:sub-?|child )?node\\b|<sub-?node>`, 'i');
const NODE_REMARK = /^[([]?(?:\w+ )?(?:sub-?)?node[)\]]?$|^\{/;

/** How deep an entry stands. A doubled dash nests it even where indentation was lost. */
export function depthOf({ head, lines }: Entry): number {
  return lines[0].indent + (head.bullet === '--' ? 2 : 0);
}

/** Whether an entry is one line, which breaks off in a list of names. */
export function awaitsName({ lines }: Entry): boolean {
  return lines.length === 1 && /(?:,| and)$/.test(lines[0].text);
}

/** Whether a description starts by calling its subject a node. */
export function saysNode(text: string): boolean {
  return SAYS_NODE.test(opening(text).trimStart());
}

/** Whether an entry is a node that the author listed as if it were a property. */
export function describesNode({ head, lines, listing, holdsEntries }: Entry, evidence: Evidence): boolean {
  const [name] = head.names;
  if (name.includes('@')) return true;
  if (evidence.settings.has(name) || name.startsWith('#') || standardProperty(name)) return false;
  const firstLines = [lines[0].text.slice(head.offset), lines[1]?.text ?? '', lines[2]?.text ?? ''];
  const text = squeeze(firstLines.map(opening).join(' '));
  if (saysNode(text) || head.remarks.some((remark) => NODE_REMARK.test(remark))) return true;
  if (/^compatible ?=? ?"/.test(lines[1]?.text ?? '')) return true;
  if (/phandle|value type/i.test(text)) return false;
  const isGraphPort = /^ports?$/.test(name) && /endpoint|node/.test(text);
  return listing === 'nodes' || holdsEntries === true || isGraphPort || evidence.nodeNames.has(name);
}
