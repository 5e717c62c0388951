import { isFilled } from '../../prose/lines.ts';

/** A line of text, and the line of the input file that it stands on. */
export interface Line {
  text: string;
  at: number;
  /** It is many lines, whose breaks became spaces. */
  runOn?: boolean;
}

/** The lines of a file. */
export function linesOf(text: string): Line[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => ({ text: line, at: index + 1 }));
}

/** Lines as one text, without a last line end. */
export function textOf(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** The same lines, with `edit` applied to each text. */
export function edited(lines: readonly Line[], edit: (text: string) => string): Line[] {
  return lines.map((line) => ({ ...line, text: edit(line.text) }));
}

/** How much of the filled lines matches, from 0 to 1. */
export function shareOf(lines: readonly Line[], pattern: RegExp): number {
  const filled = lines.filter(isFilled);
  return filled.filter(({ text }) => pattern.test(text)).length / (filled.length || 1);
}

/** The lines without `prefix`, if all that are filled have it. */
export function withoutShared(lines: Line[], prefix: RegExp): Line[] {
  return shareOf(lines, prefix) === 1 ? edited(lines, (text) => text.replace(prefix, '')) : lines;
}

/** Whether any line matches. */
export function hasLine(lines: readonly Line[], pattern: RegExp): boolean {
  return lines.some(({ text }) => pattern.test(text));
}

/** One expression for a whole line, from a list of the forms that it may have. */
export function anyOf(...forms: RegExp[]): RegExp {
  return new RegExp(`^(?:${forms.map(({ source }) => source).join('|')})$`, 'i');
}
