import { remembered } from '../model/collections.ts';
import type { SourceDocument } from '../model/document.ts';
import { fileNameOf } from '../model/names.ts';
import { readerOf } from './read.ts';
/** What a document is read from. */
export interface Dependencies {
  /** The other documents that reading it may look at, at any remove. `all` is every one of its format. */
  of(document: SourceDocument): SourceDocument[] | 'all';
}

/** Works out dependencies among `documents`, each when it is first asked for. */
export function dependenciesAmong(documents: readonly SourceDocument[]): Dependencies {
  const byName = Map.groupBy(documents, ({ format, id }) => `${format} ${fileNameOf(id)}`);
  const known = new Map<SourceDocument, SourceDocument[] | 'all'>();
  const direct = (document: SourceDocument): SourceDocument[] | 'all' =>
    remembered(known, document, () => {
      const names = readerOf(document).dependenciesOf(document);
      return names === 'all' ? names : names.flatMap((name) => byName.get(`${document.format} ${name}`) ?? []);
    });
  return {
    of(document) {
      const reached = new Set([document]);
      // A set's iterator also visits what is added on the way.
      for (const each of reached) {
        const next = direct(each);
        if (next === 'all') return next;
        for (const other of next) reached.add(other);
      }
      return [...reached].slice(1);
    },
  };
}
