import { type Addresses, bareName } from '../catalog/addresses.ts';
import { distinct } from '../model/collections.ts';
import { counted } from '../model/wording.ts';
import type { BindingSummary, IndexedClaim } from './index-format.ts';

/** A run of an excerpt. */
export interface ExcerptPart {
  text: string;
  marked: boolean;
}

/** One result. Every field is plain text. */
export interface Hit {
  kind: 'compatible' | 'binding' | 'property' | 'vendor' | 'subsystem' | 'prose' | 'page';
  name: string;
  href: string;
  detail?: string;
  /** The id of the binding that it leads to. */
  id?: string;
  /** What a reader must know before trusting it: "matches the pattern …", "deprecated". */
  notes?: string[];
  excerpt?: ExcerptPart[];
}

/** A compatible in one binding that documents it. */
export function claimHit(addresses: Addresses, name: string, claim: IndexedClaim, anchor?: string): Hit {
  const { id, title, via, borrowed, deprecated } = claim;
  const notes = [
    via && `matches the ${via.match} ${via.name}`,
    borrowed && 'as a fallback',
    deprecated && 'deprecated',
  ];
  const href = addresses.narrowed(id, name, anchor);
  return { kind: 'compatible', name, href, detail: title, id, notes: notes.filter((note) => note !== undefined) };
}

/** A string that boards use and no binding documents. */
export function undocumentedHit(addresses: Addresses, name: string, boards?: number): Hit {
  const detail = boards === undefined ? 'Used by board files' : `Used by ${counted(boards, 'board file')}`;
  return { kind: 'compatible', name, href: addresses.compatible(name), detail, notes: ['undocumented'] };
}

/** A binding, by its file. */
export function bindingHit(addresses: Addresses, { id, title }: BindingSummary, anchor?: string): Hit {
  return { kind: 'binding', name: id, href: addresses.binding(id, anchor), detail: title };
}

/** The page of a property that so many bindings define. */
export function propertyHit(addresses: Addresses, name: string, bindings: number): Hit {
  return { kind: 'property', name, href: addresses.property(name), detail: `In ${counted(bindings, 'binding')}` };
}

/** A property's row in one binding. */
export function definitionHit(addresses: Addresses, name: string, { id, title }: BindingSummary): Hit {
  return { kind: 'property', name, href: addresses.binding(id, bareName(name)), detail: title, id };
}

/** The same hit, with one more note. */
export function noted(hit: Hit, note: string): Hit {
  return { ...hit, notes: [note, ...(hit.notes ?? [])] };
}

/** The hits, less any that leads where an earlier one does. */
export function distinctHits(hits: Hit[]): Hit[] {
  const seen = new Set<string>();
  return hits.filter(({ href }) => !seen.has(href) && seen.add(href));
}

/** The ids of the bindings that the hits lead to. */
export function bindingsOf(hits: Hit[]): string[] {
  return distinct(hits.flatMap(({ kind, name, id }) => (kind === 'binding' ? name : (id ?? []))));
}
