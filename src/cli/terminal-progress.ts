import { SingleBar } from 'cli-progress';
import type { Progress } from '../threads/progress.ts';

/** Shows a bar on a terminal, and times the stages anywhere. */
export class TerminalProgress implements Progress {
  readonly #seconds = new Map<string, number>();
  readonly #bar = new SingleBar({
    format: ' {bar} {stage} {count}',
    clearOnComplete: true,
    barsize: 30,
    barCompleteChar: '█',
    barIncompleteChar: '░',
  });
  #current = { name: 'start', since: 0, steps: 0 };

  stage(name: string, steps = 0): void {
    this.#endStage();
    this.#current = { name, since: performance.now(), steps };
    this.#bar.start(steps || 1, 0, { stage: name, count: '' });
  }

  advance(done: number): void {
    this.#bar.update(done, { count: `${done}/${this.#current.steps}` });
  }

  /** Clears the bar, and gives the seconds that each stage took. */
  finish(): ReadonlyMap<string, number> {
    this.#endStage();
    return this.#seconds;
  }

  #endStage(): void {
    const { name, since } = this.#current;
    this.#seconds.set(name, (this.#seconds.get(name) ?? 0) + (performance.now() - since) / 1000);
    this.#current.since = performance.now();
    this.#bar.stop();
  }
}
