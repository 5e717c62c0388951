import type { Binding } from '../../model/binding.ts';
import type { Exactness } from '../change.ts';

/** An old binding, and a new one that carries it on, in whole or in part. */
export interface Pair {
  before: Binding;
  after: Binding;
  /** `handover`: the old binding lives on elsewhere, and only passed some compatibles to this one. */
  relation: 'successor' | 'handover';
  /** Every new binding that has a part of `before`. Its closest successor is the first. */
  heirs: Binding[];
  /** Every old binding that `after` has a part of. */
  ancestors: Binding[];
  exactness: Exactness;
}

/** The diagnostics of a reader that gave up on some of a document. */
const UNREAD = new Set(['unreadable-binding', 'invalid-yaml', 'schema-too-complex']);

/** Only a part of the document could be read, so what it lacks may just be out of sight. */
export function isIncomplete({ partial, diagnostics }: Binding): boolean {
  return partial === true || diagnostics.some(({ code }) => UNREAD.has(code));
}
