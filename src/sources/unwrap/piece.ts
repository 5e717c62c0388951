import { GAP } from '../../prose/line-signs.ts';
import type { Line } from './lines.ts';

/** One document found in a wrapper, before it has an id. */
export interface Piece {
  /** As the wrapper gives it, from the top of some tree. */
  path?: string;
  lines: Line[];
  partial?: boolean;
  /** It is one of a commit's files, which need not be bindings. */
  fromDiff?: boolean;
  /** Its line breaks were lost, and those that it has are inferred. */
  reflowed?: boolean;
  /** The page showed removed lines like any other, so they are still in it. */
  keepsRemoved?: boolean;
}

/** Stands where lines of a partial schema were not seen. */
export const SCHEMA_GAP = `# ${GAP}`;
