import type { Line } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';
import type { Listing } from './captions.ts';
import type { Entry } from './entry.ts';

/** Where in a document a line stands, and what came before it. */
export interface Place {
  lines: readonly Line[];
  index: number;
  /** The prose has lost its indentation, so only wording tells where things end. */
  flat: boolean;
  /** Where each run of devicetree source ends, by where it starts. */
  code: ReadonlyMap<number, number>;
  evidence: Evidence;
  /** What the latest caption said is being listed. */
  listing: Listing;
  /** The entry that the line would otherwise continue. */
  open?: Entry;
  /** The latest entry of the list under way. */
  sibling?: Entry;
  /** The latest entry of any list. */
  latest?: Entry;
  /** The strings under the `compatible` entries so far. Later lists use them as labels. */
  claimed: Set<string>;
}

/** The text of the line `offset` lines from a place; empty outside the document. */
export function textNear({ lines, index }: Place, offset: number): string {
  return lines[index + offset]?.text ?? '';
}

/** The indentation of the line at a place. */
export function indentAt({ lines, index }: Place): number {
  return lines[index]?.indent ?? 0;
}
