import type { BindingNode } from '../../../model/binding.ts';
import type { Reading } from '../reading.ts';
import { alwaysApplies, type Part } from './parts.ts';
import type { Scope } from './scope.ts';

interface Closure {
  closedBy: BindingNode['closedBy'];
  /** All that the node admits is known. */
  isComplete: boolean;
}

/** `additionalProperties` admits what its own schema lists; `unevaluatedProperties`, also what that inherits. */
export function closureOf(parts: readonly Part[], scope: Scope, { library }: Reading): Closure {
  const applying = parts.filter((part) => alwaysApplies(part, scope));
  if (applying.some(({ schema }) => schema.additional?.never))
    return { closedBy: 'additionalProperties', isComplete: true };
  if (!applying.some(({ schema }) => schema.unevaluated?.never)) return { closedBy: undefined, isComplete: false };
  const isKnown = ({ schema: { ref, file } }: Part): boolean => !file.standIn && !(ref && !library.resolve(ref).schema);
  return { closedBy: 'unevaluatedProperties', isComplete: parts.every(isKnown) };
}
