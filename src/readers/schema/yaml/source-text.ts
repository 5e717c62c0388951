import { type Line, toLines } from '../../../prose/lines.ts';

/** A text whose lines are measured only when asked for. Most lines of a valid schema never are. */
export class SourceText {
  readonly text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.text = text;
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) this.#starts.push(end + 1);
  }

  get lineCount(): number {
    return this.#starts.length;
  }

  /** The number of the line that an offset is in, which is known not to be before line `from`. */
  lineAt(offset: number, from: number): number {
    let line = from;
    while ((this.#starts[line] ?? Number.POSITIVE_INFINITY) <= offset) line++;
    return line;
  }

  /** Lines as written. They are counted from 1, and those that do not exist are left out. */
  between(first: number, last: number): string {
    const start = this.#starts[Math.max(first, 1) - 1];
    if (start === undefined || last < Math.max(first, 1)) return '';
    return this.text.slice(start, (this.#starts[last] ?? this.text.length + 1) - 1);
  }

  /** Lines, measured. */
  lines(first = 1, last: number = this.lineCount): Line[] {
    if (first < 1 || first > Math.min(last, this.lineCount)) return [];
    const lines = toLines(this.between(first, last));
    for (const line of lines) line.number += first - 1;
    return lines;
  }

  line(number: number): Line | undefined {
    return this.lines(number, number)[0];
  }
}
