import { digestOf } from '../catalog/digest.ts';
import { type Ask, type Queries, wrapQueries } from '../catalog/queries.ts';
import type { Site } from '../site/site.ts';

/** A question to a version's catalog as JSON, and the answer: in full where that is short, and else its digest. */
export type Answered = [question: string, answer: string];

/** Notes what one thread's jobs ask of the catalogs. Each question gets the next number when it is first asked. */
export class QuestionLog {
  readonly #asked = new Set<number>();
  readonly #fresh: Answered[] = [];
  #count = 0;

  /** Gives queries that are noted here. */
  observe = (queries: Queries, version: number): Queries =>
    wrapQueries(queries, (ask, name) => this.#noted(ask, version, name));

  /** The numbers of the questions asked since the last call. */
  takeAsked(): number[] {
    const asked = [...this.#asked];
    this.#asked.clear();
    return asked;
  }

  /** The questions that have got their numbers since the last call, in that order. */
  takeFresh(): Answered[] {
    return this.#fresh.splice(0);
  }

  #noted(ask: Ask, version: number, name: string): Ask {
    const known = new Map<unknown, { number: number; answer: unknown }>();
    return (...values) => {
      const key = values.length > 1 ? JSON.stringify(values) : values[0];
      let entry = known.get(key);
      if (!entry) {
        entry = { answer: ask(...values), number: this.#count++ };
        known.set(key, entry);
        this.#fresh.push([JSON.stringify([version, name, ...values]), inShort(entry.answer)]);
      }
      this.#asked.add(entry.number);
      return entry.answer;
    };
  }
}

/** Whether a site gives the answer that an earlier one gave. */
export function stillHolds([question, answer]: Answered, { versions }: Site): boolean {
  const [version, name, ...values]: [number, keyof Queries] = JSON.parse(question);
  return inShort((versions[version]?.queries[name] as Ask | undefined)?.(...values)) === answer;
}

function inShort(answer: unknown): string {
  const json = JSON.stringify(answer) ?? '';
  return json.length > 40 ? digestOf(json) : json;
}
