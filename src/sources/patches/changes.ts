import { GAP } from '../../prose/line-signs.ts';
import { isFilled } from '../../prose/lines.ts';
import type { Line } from '../unwrap/lines.ts';
import type { Piece } from '../unwrap/piece.ts';
import { type Change, type Hunk, linesAfter } from './hunks.ts';

/** How far from where its header says a hunk may fit. */
const MOST_DRIFT = 50;

/** The documents that some changes leave. A later change to a file that an earlier one added is applied to it. */
export function piecesOf(changes: Change[]): Piece[] {
  const pieces = new Set<Piece>();
  const added = new Map<string | undefined, Piece>();
  for (const change of changes) {
    const oldPath = change.oldPath ?? change.path;
    const earlier = oldPath === undefined || isNew(change) ? undefined : added.get(oldPath);
    const patched = earlier && (change.deleted ? [] : applied(earlier.lines, change.hunks));
    if (earlier && patched) {
      pieces.delete(earlier);
      added.delete(oldPath);
    }
    if (change.deleted || (!patched && change.hunks.length === 0)) continue;
    const piece = patched ? { ...earlier, path: change.path, lines: patched } : pieceOf(change);
    pieces.add(piece);
    if (!piece.partial) added.set(piece.path, piece);
  }
  return [...pieces];
}

function isNew({ hunks }: Change): boolean {
  return hunks[0]?.oldStart === 0 && hunks[0].oldCount === 0;
}

function pieceOf(change: Change): Piece {
  const { path, hunks } = change;
  const seen = new Set<string>();
  const lines = hunks.flatMap((hunk, index) => {
    const own = linesAfter(hunk.rows);
    const { heading } = hunk;
    // The heading says which section the hunk is in, unless an earlier hunk showed it.
    const showsHeading = isFilled(heading) && !seen.has(heading.text.trim());
    for (const { text } of [heading, ...own]) seen.add(text.trim());
    const blank = { text: '', at: heading.at };
    const gap = index === 0 ? [] : [blank, { text: GAP, at: heading.at }, blank];
    return [...gap, ...(showsHeading ? [heading] : []), ...own];
  });
  return {
    path,
    lines,
    fromDiff: true,
    partial: !isNew(change) || hunks.some(({ cut }) => cut),
    reflowed: hunks.some(({ reflowed }) => reflowed),
    keepsRemoved: hunks.some(({ keepsRemoved }) => keepsRemoved),
  };
}

/** Nothing where a hunk does not fit. */
function applied(lines: Line[], hunks: Hunk[]): Line[] | undefined {
  const parts: Line[][] = [];
  let done = 0;
  for (const hunk of hunks) {
    const start = hunk.cut ? undefined : placeOf(hunk, lines);
    if (start === undefined || start < done) return undefined;
    parts.push(lines.slice(done, start), linesAfter(hunk.rows));
    done = start + hunk.rows.filter(({ mark }) => mark !== '+').length;
  }
  return [...parts, lines.slice(done)].flat();
}

function placeOf({ rows, oldStart, oldCount }: Hunk, lines: Line[]): number | undefined {
  const before = rows.filter(({ mark }) => mark !== '+');
  const stated = oldCount === 0 ? oldStart : oldStart - 1;
  const fitsAt = (start: number): boolean =>
    start >= 0 && before.every(({ text }, index) => lines[start + index]?.text.trim() === text.trim());
  for (let drift = 0; drift <= MOST_DRIFT; drift++) {
    const start = [stated + drift, stated - drift].find(fitsAt);
    if (start !== undefined) return start;
  }
  return undefined;
}
