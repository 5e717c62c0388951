import type { Part } from './parts.ts';

/** A property or a child node, with all that its node's schemas say of it. */
export interface Member {
  name: string;
  isPattern: boolean;
  isNode: boolean;
  definitions: Part[];
  /** The parts that require it. */
  requirements: Part[];
  /** The members of its node that need it, by a rule that holds for every node. */
  neededBy: readonly Member[];
  /** Where the binding's own file first defines it, or else requires it. */
  line: number | undefined;
  /** The pattern that says all there is to say of a node that is only named to require it. */
  sameAs?: string;
  /** dt-schema allows it in its node, whether or not a schema defines it. */
  isImplied?: true;
  /** The binding defines it, but where its own `additionalProperties: false` does not look. */
  isShutOut?: true;
}

/** Whether some definitions all forbid their member. */
export function onlyForbid(definitions: readonly Part[]): boolean {
  return definitions.length > 0 && definitions.every(({ schema }) => schema.never);
}
