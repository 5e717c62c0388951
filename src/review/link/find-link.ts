import type { Addresses } from '../../catalog/addresses.ts';
import { UsageError } from '../../model/diagnostic.ts';
import { isBoardFile } from '../../sources/file-names.ts';
import type { Library } from '../library.ts';
import type { Answer } from './answer.ts';
import { linkBindingLines } from './binding-line.ts';
import { linkBoardLine } from './board-line.ts';
import { linkDevice } from './device.ts';

/** `FILE:LINE`, also with a last line, or with the column that a compiler adds. */
const PLACE = /:(\d{1,9})(?:-(\d{1,9})|:\d{1,9})?:?$/;

/** The link for `COMPATIBLE` or `BINDING`, for either with `#PROPERTY`, or for `FILE:LINE`. */
export async function findLink(query: string, library: Library, site: Addresses): Promise<Answer> {
  const place = PLACE.exec(query);
  if (place) {
    const [file, first, last] = [query.slice(0, place.index), Number(place[1]), Number(place[2] ?? place[1])];
    if (isBoardFile(file)) return linkBoardLine(file, first, library, site);
    return linkBindingLines(file, Math.min(first, last), Math.max(first, last), library, site);
  }
  const [compatible, ...rest] = query.trim().split('#');
  if (!compatible) {
    throw new UsageError(`"${query}" names no compatible`, 'ask for COMPATIBLE, COMPATIBLE#PROPERTY or FILE:LINE');
  }
  return linkDevice(compatible, rest.join('#') || undefined, library, site);
}
