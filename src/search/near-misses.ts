import { bareName } from '../catalog/addresses.ts';
import { fileNameOf, withoutVendor } from '../model/names.ts';
import { slipsBetween } from '../model/spelling.ts';
import { bindingHits, fileWords, reorderedBindings } from './file-matches.ts';
import { allowsBinding, type Filters } from './filters.ts';
import { bindingHit, type Hit, noted, propertyHit } from './hits.ts';
import { type CompatibleEntry, keyOf } from './index-format.ts';
import type { SearchIndex } from './index-reader.ts';
import { patternsInOrderCode } from './part-numbers.ts';
import { listedCompatibleHit, partialMatches } from './partial-matches.ts';

const MOST_NEAR_MISSES = 8;
/** A shorter device name than this is too common to suggest another vendor's. */
const SHORTEST_DEVICE = 4;

/** How far a key is from what was typed, if it is near at all. */
type Measure = (typed: string, key: string) => number | undefined;

/** Documented compatibles that a string may be a slip or a variant of, the nearest first. */
export async function nearCompatibles(index: SearchIndex, name: string, filters: Filters = {}): Promise<Hit[]> {
  const documented = (await index.compatibles()).filter(({ bindings }) => bindings.length > 0);
  const near = nearest(name, documented, ({ key }) => key, compatibleDistance);
  const hits = near.flatMap((listed) => listedCompatibleHit(index, listed, filters) ?? []);
  const isOneSlip = near[0] !== undefined && slips(keyOf(name), near[0].key) === 1;
  const covered = await patternsInOrderCode(index, withoutVendor(name), filters);
  return marked(isOneSlip ? [...hits, ...covered] : [...covered, ...hits]);
}

/** Compatibles one slip from a string, in bindings other than those whose patterns match it. */
export async function rivalSpellings(
  index: SearchIndex,
  { name, claims }: CompatibleEntry,
  filters: Filters = {},
): Promise<Hit[]> {
  const near = await nearCompatibles(index, name, filters);
  return near.filter((hit) => slips(keyOf(name), keyOf(hit.name)) === 1 && !claims.some(({ id }) => id === hit.id));
}

/** Properties that a name may be a slip of. */
export async function nearProperties(index: SearchIndex, name: string, filters: Filters = {}): Promise<Hit[]> {
  const near = nearest(bareName(name), await index.properties(), ({ key }) => bareName(key), slips).filter(
    ({ bindings }) => bindings.some((binding) => allowsBinding(filters, binding)),
  );
  return marked(near.map((listed) => propertyHit(index.addresses, listed.name, listed.bindings.length)));
}

/** Bindings whose file name is near this one. */
export async function nearBindings(index: SearchIndex, fileName: string, filters: Filters): Promise<Hit[]> {
  const allowed = (await index.bindings()).filter((binding) => allowsBinding(filters, binding));
  const near = nearest(fileName, allowed, ({ id }) => keyOf(fileNameOf(id)), compatibleDistance);
  return marked(near.map((binding) => bindingHit(index.addresses, binding)));
}

/** Names with a path's words in any order: first the files that have no others, then whatever holds them all. */
export async function reworded(index: SearchIndex, path: string, filters: Filters): Promise<Hit[]> {
  const words = fileWords(path);
  if (words.length < 2) return [];
  const files = bindingHits(index, await reorderedBindings(index, path), filters);
  return marked(files.length > 0 ? files : (await partialMatches(index, words, filters)).map(({ hit }) => hit));
}

/** All that a word may have meant, when no name holds it. */
export async function nearAnything(index: SearchIndex, word: string, filters: Filters): Promise<Hit[]> {
  const near = await Promise.all([
    nearProperties(index, word, filters),
    reworded(index, word, filters),
    nearCompatibles(index, word, filters),
  ]);
  return near.flat();
}

function nearest<Item>(name: string, items: Item[], keyFor: (item: Item) => string, measure: Measure): Item[] {
  const typed = keyOf(name);
  return items
    .flatMap((item) => {
      const away = measure(typed, keyFor(item));
      return away === undefined ? [] : [{ item, away }];
    })
    .sort((a, b) => a.away - b.away)
    .map(({ item }) => item);
}

function marked(hits: Hit[]): Hit[] {
  return hits.slice(0, MOST_NEAR_MISSES).map((hit) => noted(hit, 'near miss'));
}

/** Slips come first; then the same device from another vendor; then a name within it, as a part number is in an order code. */
const compatibleDistance: Measure = (typed, key) => {
  const device = withoutVendor(typed);
  const listedDevice = withoutVendor(key);
  if (device.length >= SHORTEST_DEVICE && device === listedDevice) return slips(typed, key) ?? 1.5;
  const slipped = slips(typed, key) ?? (device === typed ? slips(typed, listedDevice) : undefined);
  const isShortened = typed.startsWith(key) && /[-_.,]/.test(typed.charAt(key.length));
  const isPartNumber =
    listedDevice.length > SHORTEST_DEVICE && device.includes(listedDevice) && /\d/.test(listedDevice);
  return isShortened || isPartNumber ? Math.min(slipped ?? Infinity, 2 + 1 / key.length) : slipped;
};

/** The number of typing slips, where it is few for the length. */
const slips: Measure = (typed, key) => slipsBetween(typed, key, Math.min(4, Math.floor((typed.length + 2) / 5)));
