import type { Format, SourceDocument } from '../model/document.ts';
import { LIMITS } from '../model/limits.ts';
import { isFilled } from '../prose/lines.ts';
import { recognise } from '../readers/read.ts';
import { kindOfFile } from './file-names.ts';
import { idOfPath, safePath } from './ids.ts';
import { joinPath } from './paths.ts';
import { belowBindings, mayBeBindingPath, nameOfText, pathOfSchema } from './piece-names.ts';
import { bindingTooLarge, NO_BINDING, type Refusal, TOO_MANY_LINES } from './refusal.ts';
import { linesOf, textOf } from './unwrap/lines.ts';
import { lossesOf } from './unwrap/losses.ts';
import { mayBeWrapped } from './unwrap/may-be-wrapped.ts';
import type { Piece } from './unwrap/piece.ts';
import { restore } from './unwrap/restore.ts';
import { isBindingLine, isDescriptiveLine } from './unwrap/signs.ts';
import { unwrap } from './unwrap/unwrap.ts';

/** One input file, decoded. */
interface Input {
  /** Relative to the bindings folder; `-` for standard input. */
  file: string;
  root: number;
  text: string;
}

type Unnamed = Omit<SourceDocument, 'id'>;

/** The documents in one input file, and why any were left out. */
export async function readInput(input: Input): Promise<(SourceDocument | Refusal)[]> {
  if (hasTooManyLines(input.text)) return [TOO_MANY_LINES];
  const pieces = mayBeWrapped(input.text) ? await unwrap(input.text) : undefined;
  if (!pieces) return isOverLimit(input.text) ? [bindingTooLarge()] : readClean(input);
  const bindings = pieces.filter(isBinding);
  if (bindings.length === 0) return [NO_BINDING];
  const oversized = new Set(bindings.filter(({ lines }) => isOverLimit(textOf(lines))));
  const documents = bindings.filter((piece) => !oversized.has(piece)).map((piece) => documentOf(piece, input));
  return [...withIds(documents, input.file), ...[...oversized].map(({ path }) => bindingTooLarge(path))];
}

function hasTooManyLines(text: string): boolean {
  return isOverLimit(text) && text.split('\n', LIMITS.inputFileLines + 1).length > LIMITS.inputFileLines;
}

function isOverLimit(text: string): boolean {
  return text.length * 3 > LIMITS.bindingBytes && Buffer.byteLength(text) > LIMITS.bindingBytes;
}

function readClean({ file, root, text }: Input): (SourceDocument | Refusal)[] {
  const kind = kindOfFile(file);
  if (kind === 'wrapper' && !linesOf(text).some(isBindingLine)) return [NO_BINDING];
  const format = recognise({ name: file, text });
  const path = file === '-' ? pathOfSchema(text) : file;
  return withIds([{ file, ...(path !== undefined && { path }), format, text, root, diagnostics: [] }], file);
}

/** A path in a bindings folder settles it. Without one, the lines must tell a binding from the code beside it. */
function isBinding(piece: Piece): boolean {
  const { path, lines, partial, fromDiff } = piece;
  if (!lines.some(isFilled) || (path !== undefined && !mayBeBindingPath(path))) return false;
  if (path !== undefined && belowBindings(path) !== undefined) return true;
  if (path !== undefined && (kindOfFile(path) === 'unknown' || /(^|\/)Documentation\//.test(path))) return false;
  return (!fromDiff && !partial) || restore(piece, 'text').some(isDescriptiveLine);
}

function documentOf(piece: Piece, { file, root }: Input): Unnamed {
  const format = formatOf(piece);
  const lines = restore(piece, format);
  const text = `${textOf(lines)}\n`;
  const path = piece.path === undefined ? pathOfSchema(text) : (belowBindings(piece.path) ?? piece.path);
  const isInPlace = lines.every(({ at }, index) => at === index + 1);
  return {
    file,
    ...(path !== undefined && { path: safePath(path) }),
    format,
    text,
    ...(piece.partial && { partial: true }),
    ...(!isInPlace && { fileLines: lines.map(({ at }) => at) }),
    root,
    diagnostics: lossesOf(piece, lines, format),
  };
}

function formatOf({ path, lines, partial }: Piece): Format {
  const kind = path === undefined ? 'unknown' : kindOfFile(path);
  return kind === 'text' ? kind : recognise({ name: path, text: textOf(lines), partial });
}

/** A document with no path takes its file's id if it is alone there, and else a name from its text below that. */
function withIds(documents: Unnamed[], file: string): SourceDocument[] {
  const fileId = file === '-' ? '' : idOfPath(file);
  const counts = new Map<string, number>();
  return documents.map((document) => {
    if (document.path !== undefined) return { id: idOfPath(document.path), ...document };
    if (documents.length === 1 && fileId !== '') return { id: fileId, ...document };
    const name = nameOfText(document.text);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { id: idOfPath(joinPath(fileId, count === 1 ? name : `${name}-${count}`)), ...document };
  });
}
