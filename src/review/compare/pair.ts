import type { Binding } from '../../model/binding.ts';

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
}
