import { digestOf } from '../catalog/digest.ts';
import type { Queries } from '../catalog/queries.ts';
import type { Site } from '../site/site.ts';

type Ask = (...values: unknown[]) => unknown;

/** Gives queries that add each question to `asked`, in the form that `answerTo` takes. */
export function noting(asked: Set<string>): (queries: Queries, version: number) => Queries {
  return (queries, version) => {
    const noted = Object.entries(queries).map(([name, ask]): [string, Ask] => [
      name,
      (...values) => {
        asked.add(JSON.stringify([version, name, ...values]));
        return (ask as Ask)(...values);
      },
    ]);
    return Object.fromEntries(noted) as Queries;
  };
}

/** What a site answers to a question: in full where that is short, and else its digest. */
export function answerTo(question: string, { versions }: Site): string {
  const [version, name, ...values]: [number, keyof Queries] = JSON.parse(question);
  const answer = JSON.stringify((versions[version]?.queries[name] as Ask | undefined)?.(...values)) ?? '';
  return answer.length > 40 ? digestOf(answer) : answer;
}
