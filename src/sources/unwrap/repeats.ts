import { append } from '../../model/collections.ts';
import { GAP } from '../../prose/line-signs.ts';
import { isFilled } from '../../prose/lines.ts';
import type { Piece } from './piece.ts';

/** A piece is looked for in this many others of its path, which keeps the time linear. */
const MOST_COMPARED = 8;

/** Without pieces that only repeat another: the same file shown twice, or the part of it that a reply quotes. */
export function withoutRepeats(pieces: Piece[]): Piece[] {
  const byWords = new Map<string, Piece>();
  const withPath = pieces.filter(({ path }) => path !== undefined);
  const named = new Set(withPath.map(wordsOf));
  for (const piece of pieces) {
    const words = wordsOf(piece);
    const key = `${piece.path}\n${words}`;
    if (!byWords.has(key) && (piece.path !== undefined || !named.has(words))) byWords.set(key, piece);
  }
  const fuller = new Map<string | undefined, { piece: Piece; lines: Set<string> }[]>();
  for (const piece of [...byWords.values()].sort((a, b) => b.lines.length - a.lines.length)) {
    const own = lineTextsOf(piece);
    const others = (fuller.get(piece.path) ?? []).slice(0, MOST_COMPARED);
    if (piece.partial && others.some(({ lines }) => own.every((text) => lines.has(text)))) continue;
    const entry = { piece, lines: new Set(own) };
    for (const path of new Set([piece.path, undefined])) append(fuller, path, entry);
  }
  const kept = new Set(fuller.get(undefined)?.map(({ piece }) => piece));
  return pieces.filter((piece) => kept.has(piece));
}

function lineTextsOf({ lines }: Piece): string[] {
  return lines
    .filter((line) => isFilled(line) && line.text !== GAP)
    .map(({ text }) => text.trim().replace(/\s+/g, ' '));
}

function wordsOf(piece: Piece): string {
  return lineTextsOf(piece).join(' ');
}
