import type { Position } from '../../dts/tree.ts';
import type { Binding, BindingNode, Property } from '../../model/binding.ts';
import type { Governor } from './governor.ts';

export type FaultCode =
  | 'unknown-compatible'
  | 'unknown-property'
  | 'unknown-node'
  | 'missing-property'
  | 'invalid-value'
  | 'wrong-count'
  | 'deprecated';

/** What is wrong with a node. It stands on the node that has, or lacks, the property or the child. */
export interface Fault {
  code: FaultCode;
  name: string;
  /** Where that is written. Left out where it is missing. */
  at?: Position;
  /** What the node does, as the rest of a sentence about it: `lacks the required "reg"`. */
  deed: string;
  hint: string;
  /** A schema leaves no doubt of it. */
  isSettled: boolean;
  governor?: Governor;
  /** What to search the site for, where no binding has a page for it. */
  search?: string;
  /** The row or the child that says so, or that was probably meant. */
  member?: Property | BindingNode;
}

/** What came of holding a node against its governors. */
export interface Report {
  faults: Fault[];
  /** What could not be judged, each as a sentence. */
  doubts: Set<string>;
}

/** Whether a binding is a whole and valid schema, and so means just what its model says. */
export function isSound({ exact, partial, diagnostics }: Binding): boolean {
  return exact === true && !partial && !diagnostics.some(({ severity }) => severity === 'error');
}

/** Whether a binding builds on a schema that is not at hand, and that may describe anything. */
export function lacksSchema({ diagnostics }: Binding): boolean {
  return diagnostics.some(({ code }) => code === 'unresolved-reference');
}

/** Whether a fault that a governor's member gives is beyond doubt. */
export function isSettledBy({ binding, compatible, isMisnamed }: Governor, member?: Property | BindingNode): boolean {
  // The validator picks a schema by the strings that it names, and never by a pattern alone.
  return isSound(binding) && !(isMisnamed && (member?.cases ?? compatible?.entry.match));
}
