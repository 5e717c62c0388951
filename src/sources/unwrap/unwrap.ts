import { trimBlank } from '../../prose/lines.ts';
import { withoutFooter } from '../pages/boilerplate.ts';
import { readCommitPage, TABLE_HEAD } from '../pages/commit-page.ts';
import { readFilePage, withoutSecondCopy } from '../pages/file-page.ts';
import { withoutTableRows } from '../pages/table-rows.ts';
import { piecesOf } from '../patches/changes.ts';
import { type Change, hunkHeaderOf } from '../patches/hunks.ts';
import { bodyOf, decodeMessage, isMail, messagesOf, voicesOf } from '../patches/mail.ts';
import { FILE_LINE, readPatch } from '../patches/patch.ts';
import { splitRunOn } from '../run-on/run-on.ts';
import { edited, hasLine, type Line, linesOf, shareOf } from './lines.ts';
import type { Piece } from './piece.ts';
import { withoutRepeats } from './repeats.ts';
import { isBindingLine } from './signs.ts';

/** What a patch or a commit page says above its changes, and a binding never does. */
const COMMIT_LINE = /^(Signed-off-by:|Change-Id:|This commit is contained in|\s?\d+ (changed files?|files? changed))/;

/** The documents in a patch, a mail or a saved page. Nothing for a clean binding, which is to be taken as it is. */
export async function unwrap(text: string): Promise<Piece[] | undefined> {
  const original = linesOf(text);
  const lines = splitRunOn(withoutTableRows(original));
  const pieces = isMail(lines) || isQuotation(lines) ? await readMail(lines) : readPage(lines);
  if (pieces) return withoutRepeats(pieces);
  return lines === original ? undefined : [{ lines: withoutSecondCopy(trimBlank(withoutFooter(lines))) }];
}

function isQuotation(lines: Line[]): boolean {
  return hasLine(lines, /^>[> ]{0,40}(diff --git|@@ -\d|\+\+\+ )/) || (shareOf(lines, /^>/) > 0.5 && lines.length > 3);
}

function readPage(lines: Line[]): Piece[] | undefined {
  const start = lines.findIndex(startsDiff);
  const above = lines.slice(0, Math.max(start, 0));
  const isCommit = hasLine(above, COMMIT_LINE) || /^diff --git .*\bbindings\//.test(lines[start]?.text ?? '');
  const isQuotedByBinding = above.some(isBindingLine) && !isCommit;
  if (start >= 0 && !isQuotedByBinding) return piecesOf(changesIn(lines));
  const piece = readFilePage(lines) ?? addedLinesIn(lines);
  return piece && [piece];
}

async function readMail(lines: Line[]): Promise<Piece[]> {
  const messages: Line[][][] = [];
  for (const message of messagesOf(lines)) messages.push(voicesOf(await decodeMessage(message)));
  // What a reply quotes is no step of the series, so it is applied to nothing.
  const series = piecesOf(messages.flatMap(([own = []]) => changesIn(own)));
  const quoted = messages.flatMap(([, ...quotes]) => quotes);
  const excerpts = quoted.flatMap((voice) =>
    voice.some(startsDiff) ? piecesOf(changesIn(voice)) : (addedLinesIn(voice) ?? []),
  );
  if (messages.flat().some((voice) => voice.some(startsDiff)) || excerpts.length > 0) return [...series, ...excerpts];
  const pasted = messages.flat().filter((voice) => voice.some(isBindingLine));
  return pasted.map((voice) => readFilePage(voice) ?? { lines: withoutFooter(bodyOf(voice)) });
}

function startsDiff(line: Line): boolean {
  const text = line.text.trimStart();
  return FILE_LINE.test(text) || TABLE_HEAD.test(text) || hunkHeaderOf({ ...line, text }) !== undefined;
}

/** A diff may be indented as a whole, as in a quotation without `>`. */
function changesIn(lines: Line[]): Change[] {
  const first = lines.find(({ text }) => FILE_LINE.test(text.trimStart()));
  if (!first) return readCommitPage(lines);
  const indent = first.text.slice(0, first.text.length - first.text.trimStart().length);
  return readPatch(edited(lines, (text) => (text.startsWith(indent) ? text.slice(indent.length) : text)));
}

/** Lines of a patch that were copied or quoted without its headers. */
function addedLinesIn(lines: Line[]): Piece | undefined {
  if (shareOf(lines, /^\+/) < 0.6 || lines.some((line) => /^[^-+ ]/.test(line.text) && isBindingLine(line)))
    return undefined;
  const kept = lines.filter(({ text }) => /^([+ ]|$)/.test(text));
  const added = edited(kept.slice(kept.findIndex(({ text }) => text.startsWith('+'))), (text) => text.slice(1));
  return added.some(isBindingLine) ? { lines: trimBlank(added), partial: true } : undefined;
}
