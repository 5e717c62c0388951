import { append, attachedMemory, remembered } from '../../../model/collections.ts';
import { type Condition, negate, type Truth } from '../../../model/rules/condition.ts';
import { conditionsInWords } from '../../../model/rules/sentences.ts';
import type { Reading } from '../reading.ts';
import type { Excerpt, Schema } from '../source/schema.ts';
import type { Chain } from './chain.ts';
import { truthOf } from './truth.ts';

/** What a statement depends on: a side of an `if`, or one alternative of a `oneOf` or `anyOf`. */
export type Guard = { scope: Scope; rule: Excerpt } & (
  | { kind: 'test'; test: Schema; met: boolean }
  | { kind: 'alternative'; condition: Condition }
);

/** One node, as the subject of tests. */
export class Scope {
  /** Every way to write its `compatible`. */
  chains: Chain[] = [];
  /** The properties that it always has. */
  required: ReadonlySet<string> = new Set();
  /** How many nodes are above it. */
  readonly depth: number;
  readonly #given: readonly Guard[];
  readonly #reading: Reading;
  readonly #truths = new Map<Schema, Truth[]>();
  readonly #opposites = new Map<Schema, Truth[]>();
  #chainsByName: Map<string, number[]> | undefined;

  /** `starts` are the guards of each schema that defines the node. */
  constructor(starts: readonly (readonly Guard[])[], depth: number, reading: Reading) {
    this.depth = depth;
    this.#given = starts[0]?.filter((guard) => starts.every((guards) => guards.includes(guard))) ?? [];
    this.#reading = reading;
  }

  /** Whether some guards hold wherever the node is defined at all. */
  isGiven(guards: readonly Guard[]): boolean {
    return guards.every((guard) => this.#given.includes(guard));
  }

  /** How a guard comes out for each of `chains`. */
  truths(guard: Guard): Truth[] {
    if (guard.kind === 'alternative') return [];
    const truths = remembered(this.#truths, guard.test, () =>
      this.chains.map((chain) => truthOf(guard.test, { chain, required: this.required }, this.#reading)),
    );
    this.#reading.budget.spend(truths.length / 8);
    return guard.met ? truths : remembered(this.#opposites, guard.test, () => truths.map(negate));
  }

  /** How a guard comes out where no compatible is chosen. */
  truth(guard: Guard): Truth {
    if (guard.kind === 'alternative') return guard.condition;
    const truths = this.truths(guard);
    const first = truths[0];
    if (first !== undefined && truths.every((other) => isSame(first, other))) return first;
    const truth = truthOf(guard.test, { required: this.required }, this.#reading);
    return guard.met ? truth : negate(truth);
  }

  /** For each string, the indexes of the chains that it starts; or that it is in, where it starts none. */
  chainsByName(): Map<string, number[]> {
    if (this.#chainsByName) return this.#chainsByName;
    const [starting, within] = [new Map<string, number[]>(), new Map<string, number[]>()];
    for (const [index, chain] of this.chains.entries())
      for (const [place, link] of chain.entries()) if (link) append(place === 0 ? starting : within, link.name, index);
    this.#chainsByName = new Map([...starting, ...[...within].filter(([name]) => !starting.has(name))]);
    return this.#chainsByName;
  }
}

const signatures = attachedMemory<Condition, string>();

/** A truth as a short string, equal for equal truths. */
export function signatureOf(truth: Truth | undefined): string {
  if (typeof truth === 'object') return remembered(signatures, truth, () => conditionsInWords([truth]));
  return truth ? '1' : truth === false ? '0' : '';
}

/** Whether two truths say the same. */
export function isSame(a: Truth, b: Truth | undefined): boolean {
  return a === b || signatureOf(a) === signatureOf(b);
}
