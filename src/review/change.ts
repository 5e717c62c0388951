import type { Bounds, Scalar } from '../model/values/shape.ts';

type ChangeKind =
  | 'binding-added'
  | 'binding-removed'
  | 'binding-moved'
  | 'compatible-added'
  | 'compatible-removed'
  | 'property-added'
  | 'property-removed'
  | 'presence'
  | 'type'
  | 'default'
  | 'values'
  | 'description';

/** What a change is about, where its kind covers several things. */
type Aspect = 'conversion' | 'node' | 'deprecated' | 'count' | 'order' | 'fallbacks' | 'constraints';

/** Among a compatible's chains of fallbacks, the one that is empty. */
export const NO_FALLBACK = 'nothing';

export type ChangeValue = Scalar | Scalar[] | Bounds;

/** One difference in meaning. This is an entry of `bindery diff --format json`. */
export interface Change {
  /** The id on the new side; the old id where the binding is gone. */
  binding: string;
  kind: ChangeKind;
  aspect?: Aspect;
  /** The property, child node or compatible. */
  name?: string;
  /** For `binding-moved`, the old id. For a compatible that came from another binding, that one's id. */
  before?: ChangeValue;
  /** For a compatible that went to another binding, that one's id. */
  after?: ChangeValue;
  /** A board that followed the old binding may not follow the new one. */
  breaking: boolean;
  /** The node that holds the property, unless that is the binding's only main node. */
  node?: string;
  /** The row on the new side's page, where the bindings came with anchors. */
  anchor?: string;
  /** The compatibles that it holds for, where not all. For a binding that came or went, those that did so with it. */
  compatibles?: string[];
  /** The id of the shared schema that the property comes from. */
  inheritedFrom?: string;
}

/** What both sides were read from. Across a conversion, a fact that only one side states is no change. */
export type Exactness = 'exact' | 'prose' | 'mixed';

/** A change, before it is known where it is. */
export type Difference = Pick<Change, 'kind' | 'aspect' | 'before' | 'after' | 'breaking' | 'compatibles'>;
