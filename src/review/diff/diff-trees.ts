import type { CacheFolder } from '../../catalog/cache.ts';
import type { Binding } from '../../model/binding.ts';
import type { SourceDocument, Tree } from '../../model/document.ts';
import { readerOf } from '../../readers/read.ts';
import type { Change } from '../change.ts';
import { compareBindings } from '../compare.ts';
import { openLibrary } from '../library.ts';
import { differingIds, withDependents } from './affected.ts';

const MOST_SOUGHT = 500;

/** What changed in meaning between two trees. Only the documents that can tell are read. */
export function diffTrees(before: Tree, after: Tree, cache?: CacheFolder): Change[] {
  if (isOneFile(before) && isOneFile(after)) return diffFiles(before, after);
  const affected = withDependents(differingIds(before.documents, after.documents), after.documents);
  if (affected.size === 0) return [];
  const [old, current] = [openLibrary(before, cache), openLibrary(after, cache)];
  const olds = old.bindingsOf(affected);
  const news = current.bindingsOf(affected);
  const untouched = after.documents.filter(({ id }) => !affected.has(id));
  const homes = possibleHomes(olds, news, untouched);
  if (homes.length === 0) return compareBindings(olds, news);
  const ids = [...affected, ...homes];
  return compareBindings(old.bindingsOf(ids), current.bindingsOf(ids));
}

function isOneFile({ roots }: Tree): boolean {
  return roots.every(({ origin }) => !origin?.isFolder);
}

/** The user has paired the files, so a difference in their names is no move. */
function diffFiles(before: Tree, after: Tree): Change[] {
  const [olds = [], news = []] = [before, after].map((tree) =>
    openLibrary(tree).bindingsOf(tree.documents.map(({ id }) => id)),
  );
  const [old] = olds;
  const id = olds.length === 1 && news.length === 1 ? news[0]?.id : undefined;
  if (old && id !== undefined) return compareBindings([{ ...old, id }], news);
  const [oldUnnamed, newUnnamed] = [unnamedIds(olds), unnamedIds(news)];
  return compareBindings(olds, news).filter(
    ({ kind, aspect, before, binding }) =>
      kind !== 'binding-moved' || aspect || !(oldUnnamed.has(String(before)) || newUnnamed.has(binding)),
  );
}

function unnamedIds(bindings: Binding[]): Set<string> {
  return new Set(bindings.filter(({ path, file }) => path === undefined || path === file).map(({ id }) => id));
}

/** Untouched bindings that may document a compatible which the touched ones have lost, or that a new stub points to. */
function possibleHomes(olds: Binding[], news: Binding[], untouched: SourceDocument[]): string[] {
  const lost = [...compatibleNames(olds).difference(compatibleNames(news))].filter(Boolean);
  const mayClaim = (document: SourceDocument, name: string): boolean => {
    const { mayName, mayMatch, isExact } = readerOf(document);
    return mayName(document.text, name) || (isExact && mayMatch(document.text, name));
  };
  // For very many strings it is quicker to read everything than to search for each.
  const claimants = untouched.filter((each) => lost.length > MOST_SOUGHT || lost.some((name) => mayClaim(each, name)));
  const pointedTo = news.flatMap(({ pointer, references = [] }) => (pointer ? references : []));
  return [...claimants.map(({ id }) => id), ...pointedTo.flatMap(({ target }) => target ?? [])];
}

function compatibleNames(bindings: Binding[]): Set<string> {
  return new Set(bindings.flatMap(({ compatibles }) => compatibles.map(({ name }) => name)));
}
