import type { Binding } from '../model/binding.ts';
import { remembered } from '../model/collections.ts';
import { causeOf, unreadable } from '../model/diagnostic.ts';
import type { Format, SourceDocument } from '../model/document.ts';
import { assignKeys } from '../model/keys.ts';
import { allNodes } from '../model/walk.ts';
import type { Reader, Unrecognised } from './reader.ts';
import { schemaReader } from './schema/reader.ts';
import { textReader } from './text/reader.ts';

/** A document is in the format of the first that recognises it. */
const READERS: Record<Format, Reader> = { yaml: schemaReader, text: textReader };

/** The reader of a document's format. */
export function readerOf({ format }: Pick<SourceDocument, 'format'>): Reader {
  return READERS[format];
}

/** The format that a document is in. */
export function recognise(document: Unrecognised): Format {
  return (Object.values(READERS).find((reader) => reader.recognises(document)) ?? textReader).format;
}

/** Reads any one of `documents`. A reader that fails costs that document its structure, and nothing else. */
export function createReader(documents: readonly SourceDocument[]): (document: SourceDocument) => Binding {
  const opened = new Map<Reader, (document: SourceDocument) => Binding>();
  return (document) => {
    const reader = readerOf(document);
    try {
      const read = remembered(opened, reader, () =>
        reader.open(documents.filter(({ format }) => format === reader.format)),
      );
      return completed(read(document), reader);
    } catch (error) {
      return completed(asProse(document, causeOf(error)), reader);
    }
  };
}

function completed(binding: Binding, { isExact }: Reader): Binding {
  binding.exact ??= isExact;
  for (const node of allNodes(binding.nodes)) node.closed = binding.exact && !node.open;
  assignKeys(binding);
  return binding;
}

function asProse({ id, file, path, format, text, diagnostics }: SourceDocument, cause: string): Binding {
  return {
    id,
    file,
    path,
    format,
    compatibles: [],
    nodes: [],
    sections: [{ text, line: 1 }],
    examples: [],
    diagnostics: [...diagnostics, unreadable(cause)],
  };
}
