import type { SourceDocument } from '../../../model/document.ts';
import { LimitError } from '../limit.ts';
import { invalidYaml } from '../yaml/fault.ts';
import { isFlat, recoverFlat } from '../yaml/flat.ts';
import { recoverHunks } from '../yaml/hunks.ts';
import { parseYaml } from '../yaml/parse.ts';
import { recoverYaml } from '../yaml/recover.ts';
import { SourceText } from '../yaml/source-text.ts';
import type { Span } from '../yaml/tree.ts';
import { buildSchemas } from './build.ts';
import type { SchemaFile } from './schema.ts';

export type Loadable = Pick<SourceDocument, 'id' | 'file' | 'path' | 'text' | 'partial' | 'builtIn'>;

/** The schemas of a document, or the limit that it is past. */
export function parseWithinLimits(document: Loadable): SchemaFile | LimitError {
  try {
    return parseFile(document);
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}

function parseFile({ id, file: input, path, text, partial, builtIn }: Loadable): SchemaFile {
  const source = new SourceText(text);
  const leftovers: Span[] = [];
  // Hunks of a valid document need not be valid themselves, nor what a web page has made of one.
  const recover = partial ? recoverHunks : isFlat(text) && recoverFlat;
  const parsed = recover ? { root: recover(source.lines(), leftovers) } : parseYaml(source);
  const root = 'root' in parsed ? parsed.root : undefined;
  const yaml = root?.kind === 'map' ? root : recoverYaml(source.lines(), leftovers);
  const fault = 'fault' in parsed ? invalidYaml(parsed.fault, source.lines()) : undefined;
  const file: SchemaFile = { id, name: path ?? input, source, yaml, leftovers, fault, schemas: new Map(), refs: [] };
  if (recover) file.incomplete = true;
  if (builtIn) file.builtIn = true;
  buildSchemas(file);
  return file;
}
