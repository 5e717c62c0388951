import { posix } from 'node:path';
import { append } from '../../model/collections.ts';
import type { SourceDocument } from '../../model/document.ts';
import { readerOf } from '../../readers/read.ts';

/** The ids of the documents that only one side has, or whose text differs. */
export function differingIds(before: readonly SourceDocument[], after: readonly SourceDocument[]): Set<string> {
  const onlyIn = (documents: readonly SourceDocument[], others: readonly SourceDocument[]): string[] => {
    const texts = new Map(others.map(({ format, id, text }) => [`${format}:${id}`, text]));
    return documents.filter(({ format, id, text }) => texts.get(`${format}:${id}`) !== text).map(({ id }) => id);
  };
  return new Set([...onlyIn(before, after), ...onlyIn(after, before)]);
}

/** `ids`, and the documents that may build on them, at any remove. */
export function withDependents(ids: Set<string>, documents: readonly SourceDocument[]): Set<string> {
  const affected = new Set(ids);
  const referrers = new Map<string, string[]>();
  for (const document of ids.size > 0 ? documents : []) {
    const names = readerOf(document).dependenciesOf(document);
    if (names === 'all') affected.add(document.id);
    else for (const name of names) append(referrers, name, document.id);
  }
  // A set's iterator also visits what is added on the way.
  for (const id of affected) {
    for (const referrer of referrers.get(posix.basename(id)) ?? []) affected.add(referrer);
    referrers.delete(posix.basename(id));
  }
  return affected;
}
