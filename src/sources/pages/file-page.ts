import { isFilled, trimBlank } from '../../prose/lines.ts';
import { edited, type Line, textOf, withoutShared } from '../unwrap/lines.ts';
import type { Piece } from '../unwrap/piece.ts';
import { lengthOfHead, withoutFooter } from './boilerplate.ts';
import { findListing } from './line-numbers.ts';

const PATH_LINE = /^(?:(?:path|file|xref): ?)?(\S*\/[Bb]indings\/\S+?)(?: at \S+.*| [·|-] .*| \(.*\))?$/;

/** The file on a saved page that shows one. Nothing where no sign of a page is found. */
export function readFilePage(lines: Line[]): Piece | undefined {
  const headLength = lengthOfHead(lines) || lengthOfBreadcrumb(lines);
  const listing = findListing(lines.slice(headLength)) ?? findListing(lines);
  if (headLength === 0 && !listing) return undefined;
  const body = trimBlank(withoutFooter(listing?.body ?? lines.slice(headLength)));
  const head = lines.filter(({ at }) => at <= (body[0]?.at ?? 0)).slice(0, headLength + (listing?.head.length ?? 0));
  return { path: pathIn(head), lines: withoutSecondCopy(withoutListBullets(body)) };
}

/** A clean binding may start with a path too, but not with one from above the top of its tree. */
function lengthOfBreadcrumb(lines: Line[]): number {
  const first = lines.findIndex(isFilled);
  return /^[^\s.]\S*\/Documentation\/devicetree\/bindings\/\S+$/.test(lines[first]?.text.slice(0, 400) ?? '')
    ? first + 1
    : 0;
}

/** Breadcrumbs may have spaces or line breaks around each `/`. */
function pathIn(head: Line[]): string | undefined {
  const crumbs = textOf(edited(head.filter(isFilled), (text) => text.slice(0, 400).trim())).replace(/\s?\/\s?/g, '/');
  const paths = crumbs
    .split('\n')
    .flatMap((line) => PATH_LINE.exec(`/${line}`.replace(/^\/(\w+: )/, '$1').slice(0, 400))?.[1] ?? []);
  return paths.find((path) => /\.(txt|ya?ml)$/.test(path)) ?? paths[0];
}

/** Some forges show the lines as a list, which is saved with a bullet before each. */
function withoutListBullets(lines: Line[]): Line[] {
  return lines.length > 3 ? withoutShared(lines, /^ {0,4}[-*•]( |$)/) : lines;
}

/** A page may hold the text twice: once to show, once to copy. */
export function withoutSecondCopy(lines: Line[]): Line[] {
  const filled = lines.filter(isFilled).filter(({ text }) => !/^\s*\d+\s*$/.test(text));
  const half = filled.length / 2;
  const repeats =
    half >= 3 && filled.slice(0, half).every(({ text }, index) => text.trim() === filled[half + index]?.text.trim());
  return repeats ? lines.slice(0, lines.indexOf(filled[half - 1] as Line) + 1) : lines;
}
