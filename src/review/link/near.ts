import { nearest } from '../../model/spelling.ts';
import type { Library } from '../library.ts';
import type { Miss } from './answer.ts';

const MOST_CHECKED = 20;
const NAME_CHARACTER = /[\w,.+-]/;

/** The miss for a string that no binding documents. */
export function undocumented(name: string, library: Library): Miss {
  const hint = suggestion(name, nearCompatibles(name, library)) ?? 'name the sources that the site was built from';
  return { problem: `no binding documents "${name}"`, hint };
}

/** The compatibles of bindings that have a word like `wanted`. A slip leaves half of it whole, so only those are tried. */
function nearCompatibles(wanted: string, { tree, catalogOf }: Library): string[] {
  const folded = wanted.toLowerCase();
  const middle = Math.ceil(folded.length / 2);
  // The halves stand apart, so that two swapped characters cannot spoil both.
  const halves = folded.length < 6 ? [folded] : [folded.slice(0, middle), folded.slice(middle + 1)];
  const found = tree.documents.flatMap(({ id, text }) =>
    halves.flatMap((half) => wordsWith(half, text)).map((word) => ({ id, word })),
  );
  const byWord = Map.groupBy(found, ({ word }) => word);
  const words = nearest(wanted, byWord.keys(), MOST_CHECKED);
  const { claims } = catalogOf(
    words.flatMap((word) => byWord.get(word)?.slice(0, MOST_CHECKED) ?? []).map(({ id }) => id),
  );
  return [...claims.keys()];
}

/** "did you mean …?", where any of `names` is like `wanted`. */
export function suggestion(wanted: string, names: Iterable<string>): string | undefined {
  const near = nearest(wanted, names);
  return near.length > 0 ? `did you mean ${near.map((name) => `"${name}"`).join(' or ')}?` : undefined;
}

function wordsWith(part: string, text: string): string[] {
  const words = new Set<string>();
  for (let at = text.indexOf(part), end = 0; at !== -1; at = text.indexOf(part, end)) {
    let start = at;
    while (start > end && NAME_CHARACTER.test(text.charAt(start - 1))) start--;
    end = at + part.length;
    while (NAME_CHARACTER.test(text.charAt(end))) end++;
    words.add(text.slice(start, end));
  }
  return [...words];
}
