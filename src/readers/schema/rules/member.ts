import type { Part } from './parts.ts';

/** A property or a child node, with all that its node's schemas say of it. */
export interface Member {
  name: string;
  isPattern: boolean;
  isNode: boolean;
  definitions: Part[];
  /** The parts that require it. */
  requirements: Part[];
  /** Where the binding's own file first defines it, or else requires it. */
  line: number | undefined;
  /** The pattern that says all there is to say of a node that is only named to require it. */
  sameAs?: string;
}
