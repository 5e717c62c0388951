import { type Source, sourceAt } from '../model/source.ts';
import type { Prose } from '../model/values/shape.ts';
import { squeeze } from '../model/wording.ts';

/** One line of a document, with its indentation measured and set apart. */
export interface Line {
  /** Counted from 1. */
  number: number;
  /** In columns. */
  indent: number;
  /** Trimmed, with tabs expanded. Empty for a blank line. */
  text: string;
  /** As written. */
  raw: string;
}

const TAB_WIDTH = 8;
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000\f\v\r]/g;

/** Splits a document into lines. */
export function toLines(text: string): Line[] {
  return text
    .replace(ODD_SPACE, ' ')
    .split('\n')
    .map((raw, index) => toLine(raw, index + 1));
}

function toLine(written: string, number: number): Line {
  const raw = written.trimEnd();
  const expanded = expandTabs(raw);
  const text = expanded.trimStart();
  return { number, indent: expanded.length - text.length, text, raw };
}

/** The column at which a line's text starts. */
export function indentOf(raw: string): number {
  return toLine(raw, 1).indent;
}

/** The least indentation among the lines that have text. */
export function marginOf(lines: readonly Line[]): number {
  return lines.reduce((least, line) => (line.text ? Math.min(least, line.indent) : least), Number.POSITIVE_INFINITY);
}

/** Whether a line has more than white space. */
export function isFilled({ text }: Pick<Line, 'text'>): boolean {
  return text.trim() !== '';
}

/** The lines without blank ones at either end. */
export function trimBlank<Each extends Pick<Line, 'text'>>(lines: readonly Each[]): Each[] {
  return lines.slice(Math.max(lines.findIndex(isFilled), 0), lines.findLastIndex(isFilled) + 1);
}

/** The lines as prose, with their common indentation removed. */
export function proseOf(lines: readonly Line[], margin: number = marginOf(lines)): Prose {
  return trimBlank(lines)
    .map(({ indent, text }) => text && ' '.repeat(Math.max(indent - margin, 0)) + text)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n');
}

/** The lines' words on one line. */
export function unwrap(lines: readonly Line[]): string {
  return squeeze(lines.map((line) => line.text).join(' '));
}

/** How many line breaks a text has. */
export function countLines(text: string): number {
  return text.split('\n').length - 1;
}

/** What is left of a line from `offset` on, standing in its own column. */
export function restOf(line: Line, offset: number): Line {
  const text = line.text.slice(offset).trimStart();
  return { number: line.number, indent: line.indent + line.text.length - text.length, text, raw: line.raw };
}

/** The index of the first line with text from `start` on, or the number of lines. */
export function skipBlank(lines: readonly Line[], start: number): number {
  let index = start;
  while (lines[index]?.text === '') index++;
  return index;
}

function expandTabs(raw: string): string {
  if (!raw.includes('\t')) return raw;
  let added = 0;
  return raw.replace(/\t/g, (_, offset: number) => {
    const width = TAB_WIDTH - ((offset + added) % TAB_WIDTH);
    added += width - 1;
    return ' '.repeat(width);
  });
}

/** Where some lines are in a file, without blank ones at their end. */
export function sourceOfLines(file: string, lines: readonly [Line, ...Line[]]): Source {
  return sourceAt(file, lines[0].number, lines.findLast(isFilled)?.number);
}
