import { LIMITS } from '../../model/limits.ts';

/** A document is past one of the limits, and is not structured. */
export class LimitError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.name = 'LimitError';
    this.line = line;
  }
}

/** Refuses nesting past the limit. */
export function checkDepth(depth: number, line: number): void {
  if (depth > LIMITS.nestingDepth) throw nestingError(line);
}

/** The refusal of nesting past the limit. */
export function nestingError(line: number): LimitError {
  return new LimitError(`the schema is nested deeper than the limit of ${LIMITS.nestingDepth} levels`, line);
}

/** Counts the work of one binding, since a few `$ref`s or rules can multiply into any amount of it. */
export class Budget {
  spent = 0;

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent <= LIMITS.expansionSteps) return;
    throw new LimitError(
      `the schema's references and rules expand past the limit of ${LIMITS.expansionSteps} steps`,
      1,
    );
  }
}
