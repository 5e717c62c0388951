import type { Format } from '../model/document.ts';
import type { Matchable } from '../model/match.ts';

export interface BindingSummary {
  id: string;
  title: string;
  format: Format;
}

/** A binding that documents a compatible. */
export interface IndexedClaim extends BindingSummary {
  /** The pattern or template that stands for the string, where the binding does not name it. */
  via?: Matchable;
  /** The binding only falls back on the string. */
  borrowed?: true;
  deprecated?: true;
}

/** All that is known of one string. One that only boards use has no claims. */
export interface CompatibleEntry {
  name: string;
  /** The most direct first. */
  claims: IndexedClaim[];
  /** How many board files use it, where no binding documents it. */
  boards?: number;
}

export interface PatternEntry extends IndexedClaim {
  via: Matchable;
  /** Text that every match holds, in lower case, so that most strings need no regular expression engine. */
  needs: string;
}

export interface BoardUse {
  path: string;
  line: number;
  href?: string;
}

/** A name, the places of its bindings in the `bindings` file, and the pattern that the first knows it by. */
export type NameRow = [name: string, bindings: number[], via?: Matchable];

export type BindingRow = [id: string, title: string, format: Format, vendors: string[]];

export interface Facets {
  vendors: [prefix: string, company: string][];
  subsystems: string[];
}

/** What each file holds, by its name without `.json`. */
export interface IndexFiles {
  /** For each shard, the lowest key that it may hold. */
  shards: string[];
  /** A run of compatibles in the order of their keys. An exact look-up reads one. */
  [shard: `compatibles/${number}`]: CompatibleEntry[];
  /** The uses of those strings of a shard that no binding documents. */
  [shard: `boards/${number}`]: [name: string, uses: BoardUse[]][];
  patterns: PatternEntry[];
  facets: Facets;
  /** The folders of the parts of Pagefind's index. The first has its scripts. */
  pagefind: string[];
  /** These three are whole lists, read only for parts, wildcards and near misses. */
  bindings: BindingRow[];
  compatibles: NameRow[];
  properties: NameRow[];
}

/** Where a file of the index is, below a version's root. */
export function indexPath(file: keyof IndexFiles): string {
  return `search-index/${file}.json`;
}

/** What names are sorted and compared by. */
export function keyOf(name: string): string {
  return name.toLowerCase();
}
