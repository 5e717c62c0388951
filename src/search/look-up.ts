import { fileNameOf } from '../model/names.ts';
import { knownEntries, matchingEntries, modaliasNames } from './exact-compatibles.ts';
import { bindingHits, bindingsAt } from './file-matches.ts';
import { allowsCompatible, type Filters, isFiltering } from './filters.ts';
import { FIT } from './fit.ts';
import { claimHit, distinctHits, type Hit, noted, undocumentedHit } from './hits.ts';
import type { CompatibleEntry } from './index-format.ts';
import type { SearchIndex } from './index-reader.ts';
import {
  nearAnything,
  nearBindings,
  nearCompatibles,
  nearProperties,
  reworded,
  rivalSpellings,
} from './near-misses.ts';
import { patternDevices } from './part-numbers.ts';
import { partialMatches } from './partial-matches.ts';
import { looksLikeCompatible, parseQuery, tidy } from './query.ts';

export interface Answer {
  hits: Hit[];
  /** Strings that were asked for as compatibles, and that no binding documents. */
  undocumented: string[];
  /** The prose index should be asked too. */
  wantsProse: boolean;
  /** Looking `everywhere` may find more. */
  hasMore: boolean;
}

interface LookUpOptions {
  filters?: Filters;
  /** Go on to parts and prose even where an exact compatible answers the query. */
  everywhere?: boolean;
}

/** Answers a query. An exact compatible costs one shard; anything else reads the whole lists. */
export async function lookUp(index: SearchIndex, input: string, options: LookUpOptions = {}): Promise<Answer> {
  const { filters = {}, everywhere = false } = options;
  const text = tidy(input);
  if (text === '') return answer(isFiltering(filters) ? bindingHits(index, await index.bindings(), filters) : []);
  // Compatibles may hold spaces, stars and slashes, so the text is tried whole before it is read as anything else.
  if (await isDocumented(index, text)) return findWord(index, text, filters, everywhere);
  const query = parseQuery(text);
  switch (query.kind) {
    case 'compatibles':
      return findCompatibles(index, query.names, filters);
    case 'modalias':
      return findCompatibles(index, await modaliasNames(index, query.pieces), filters);
    case 'file':
      return findFile(index, query.path, filters);
    case 'words': {
      const [word, ...others] = query.words;
      if (word === undefined) return answer([]);
      return others.length > 0 ? findWords(index, query.words, filters) : findWord(index, word, filters, everywhere);
    }
  }
}

/** The compatibles that are the text or start with it: what can be shown on every key press, for a few kilobytes. */
export async function completions(index: SearchIndex, input: string, filters: Filters = {}): Promise<Hit[]> {
  const text = tidy(input);
  const [known, longer] = await Promise.all([knownEntries(index, text), index.startingWith(text)]);
  return distinctHits([
    ...entryHits(index, text, known, filters),
    ...longer.flatMap((entry) => entryHits(index, entry.name, [entry], filters).slice(0, 1)),
  ]);
}

async function findWord(index: SearchIndex, word: string, filters: Filters, everywhere: boolean): Promise<Answer> {
  if (!everywhere && (await isDocumented(index, word))) {
    return answer(await completions(index, word, filters), { hasMore: true });
  }
  const isWildcard = word.includes('*');
  const entries = await (isWildcard ? knownEntries : matchingEntries)(index, word);
  const matches = await partialMatches(index, [word], filters);
  const hits = [...entryHits(index, word, entries, filters), ...matches.map(({ hit }) => hit)];
  if (isWildcard) return answer(hits);
  // Pagefind finds something for any compatible, even one that does not exist, so it waits to be asked.
  const held = { wantsProse: everywhere, hasMore: !everywhere };
  if (await isUndocumented(index, word, entries)) {
    const near = [...(await nearCompatibles(index, word, filters)), ...(await nearProperties(index, word, filters))];
    return answer([...hits, ...near], { ...held, undocumented: [word] });
  }
  // A generous pattern also matches a slip in a name that another binding spells out.
  if (entries[0]?.claims[0]?.via) return answer([...hits, ...(await rivalSpellings(index, entries[0], filters))], held);
  const isWholeName = entries.length > 0 || matches.some(({ fit }) => fit <= FIT.device);
  if (isWholeName && hits.length > 0) return answer(hits, { wantsProse: true });
  const { spelt, openEnded } = await patternDevices(index, word, filters);
  if (spelt.length + hits.length > 0) return answer([...spelt, ...hits], { wantsProse: true });
  return answer([...openEnded, ...(await nearAnything(index, word, filters))], { wantsProse: true });
}

/** Prose, several parts of one name, or a line of a log with compatibles in it. */
async function findWords(index: SearchIndex, words: string[], filters: Filters): Promise<Answer> {
  const matches = await partialMatches(index, words, filters);
  const names = words.filter(looksLikeCompatible);
  const named = await Promise.all(
    names.map(async (name) => directHits(index, name, await matchingEntries(index, name), filters)),
  );
  const partNumbers = matches.length > 0 ? [] : words.filter((word) => /\d/.test(word));
  const devices = await Promise.all(partNumbers.map((word) => patternDevices(index, word, filters)));
  return answer([...matches.map(({ hit }) => hit), ...named.flat(), ...devices.flatMap(({ spelt }) => spelt)], {
    wantsProse: true,
  });
}

async function findCompatibles(index: SearchIndex, names: string[], filters: Filters): Promise<Answer> {
  const found = await Promise.all(names.map(async (name) => ({ name, entries: await matchingEntries(index, name) })));
  const hits = found.flatMap(({ name, entries }) => directHits(index, name, entries, filters));
  const undocumented = found.filter(({ entries }) => !entries.some(hasClaims)).map(({ name }) => name);
  const near = await Promise.all(undocumented.map((name) => nearCompatibles(index, name, filters)));
  return answer([...hits, ...near.flat()], { undocumented });
}

async function findFile(index: SearchIndex, path: string, filters: Filters): Promise<Answer> {
  const named = bindingHits(index, await bindingsAt(index, path), filters);
  if (named.length > 0) return answer(named);
  const matches = await partialMatches(index, [fileNameOf(path)], filters);
  const near = await Promise.all([reworded(index, path, filters), nearBindings(index, fileNameOf(path), filters)]);
  return answer([...near.flat(), ...matches.map(({ hit }) => hit)]);
}

async function isDocumented(index: SearchIndex, name: string): Promise<boolean> {
  return (await index.named(name)).some(hasClaims);
}

/** Properties and files are named `vendor,name` too, and are no unknown compatibles. */
async function isUndocumented(index: SearchIndex, word: string, entries: CompatibleEntry[]): Promise<boolean> {
  if (entries.length > 0) return !entries.some(hasClaims);
  return looksLikeCompatible(word) && !(await partialMatches(index, [word], {})).some(({ fit }) => fit === FIT.whole);
}

function entryHits(index: SearchIndex, typed: string, entries: CompatibleEntry[], filters: Filters): Hit[] {
  const { addresses } = index;
  return entries.flatMap(({ name, claims, boards }) => {
    const hits = claims
      .filter((claim) => allowsCompatible(filters, name, claim))
      .map((claim) => claimHit(addresses, name, claim));
    if (claims.length === 0 && allowsCompatible(filters, name)) hits.push(undocumentedHit(addresses, name, boards));
    return name === typed ? hits : hits.map((hit) => noted(hit, 'differs in case'));
  });
}

/** Leaves out the bindings that only fall back on a string, of which a generic one has hundreds. */
function directHits(index: SearchIndex, typed: string, entries: CompatibleEntry[], filters: Filters): Hit[] {
  const direct = entries.map((entry) => {
    const claims = entry.claims.filter(({ borrowed }) => !borrowed);
    return claims.length > 0 ? { ...entry, claims } : entry;
  });
  return entryHits(index, typed, direct, filters);
}

function hasClaims({ claims }: CompatibleEntry): boolean {
  return claims.length > 0;
}

function answer(hits: Hit[], rest: Partial<Answer> = {}): Answer {
  return { hits: distinctHits(hits), undocumented: [], wantsProse: false, hasMore: false, ...rest };
}
