import type { BindingNode } from '../../../model/binding.ts';
import type { Reading } from '../reading.ts';
import type { Schema } from '../source/schema.ts';
import type { Flattened, Part } from './parts.ts';
import type { Scope } from './scope.ts';

interface Closure {
  closedBy: BindingNode['closedBy'];
  /** All that the node admits is known. */
  isComplete: boolean;
}

/** `additionalProperties` admits what its own schema lists; `unevaluatedProperties`, also what that inherits. */
export function closureOf({ parts, choices }: Flattened, scope: Scope, { library }: Reading): Closure {
  const isAlways = (closes: (schema: Schema) => unknown): boolean =>
    parts.some(({ schema, guards }) => closes(schema) && scope.isGiven(guards)) ||
    choices.some(
      ({ part, alternatives }) =>
        scope.isGiven(part.guards) &&
        alternatives.every((form) =>
          form.parts.some(({ schema, guards }) => closes(schema) && guards.at(-1) === form.guard),
        ),
    );
  if (isAlways(({ additional }) => additional?.never)) return { closedBy: 'additionalProperties', isComplete: true };
  if (!isAlways(({ additional, unevaluated }) => additional?.never ?? unevaluated?.never))
    return { closedBy: undefined, isComplete: false };
  const isKnown = ({ schema: { ref } }: Part): boolean => !(ref && !library.resolve(ref).schema);
  return { closedBy: 'unevaluatedProperties', isComplete: parts.every(isKnown) };
}
