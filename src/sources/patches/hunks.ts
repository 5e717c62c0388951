import type { Line } from '../unwrap/lines.ts';

/** What a hunk's `@@` line says. */
export interface HunkHeader {
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
  /** The nearest line above the hunk that starts with a letter, such as `Optional properties:`. */
  heading: Line;
}

/** A line of a hunk without its mark. */
export interface Row extends Line {
  mark: '+' | '-' | ' ';
}

export interface Hunk extends HunkHeader {
  rows: Row[];
  /** Lines of it are missing. */
  cut?: boolean;
  reflowed?: boolean;
  keepsRemoved?: boolean;
}

/** What a patch or a commit page does to one file. */
export interface Change {
  path?: string;
  oldPath?: string;
  deleted?: boolean;
  hunks: Hunk[];
}

/** An entry whose dash is no mark: a removed entry has a second dash, and `-name:` is a removed line. */
export const BULLET_ENTRY = /^- #?[a-z][\w,.+<>/-]{0,80}(?:[ \t]{0,8}(?::|$)| Usage)/;

/** Some Gitea versions lose the first `@`, and GitLab puts dots where the line numbers would be. */
const HEADER = /^(?:(?:\.\.\.|Loading|Expand \w+) ){0,4}@?@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@ ?(.*)$/;

/** Reads a hunk's `@@` line. */
export function hunkHeaderOf({ text, at }: Line): HunkHeader | undefined {
  const match = HEADER.exec(text);
  if (!match) return undefined;
  const [oldStart = 0, oldCount = 1, newStart = 0, newCount = 1] = match.slice(1, 5).map((count) => Number(count ?? 1));
  return { oldStart, oldCount, newStart, newCount, heading: { text: match[5] ?? '', at } };
}

/** The lines that are in the file after the change. */
export function linesAfter(rows: readonly Row[]): Line[] {
  return rows.filter(({ mark }) => mark !== '-');
}
