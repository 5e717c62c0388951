import { isFilled } from '../../prose/lines.ts';
import { type Change, type HunkHeader, hunkHeaderOf } from '../patches/hunks.ts';
import { anyOf, type Line } from '../unwrap/lines.ts';
import { withoutFooter } from './boilerplate.ts';
import { readPageHunk } from './page-hunk.ts';

/** GitLab and GitHub start each file's table with this, and GitLab gives no `@@` line for a hunk at the top. */
export const TABLE_HEAD = /^\s*(Original (file )?line number\b.{0,60}|View file @ ?[\da-f]{7,40})\s*$/;

const STATUS =
  /(?:(?:normal|executable) file|vendored|generated|(?:deleted )?\d{1,6} → \d{1,6}|\+\d+ ?[−-]\d+|view file)/;
const PATH_LINE = new RegExp(
  String.raw`^(?:\d+ changes?: [\w &]{1,40} deletions? )?(?:\d+ [+-]* ?)?(?:\S+ → )?(\.{0,3}[\w.+,@-]*\/[\w.+,@/-]+|[\w+,@-][\w.+,@-]*\.[a-z]{1,5}|Makefile|Kconfig)((?: ${STATUS.source})*)$`,
  'i',
);

/** What stands around a file's name. */
const FILE_LABEL = anyOf(
  STATUS,
  /[+−-]?\d+( [+-]+)?|\.\.\. \.\.\.|\|+|loading|deleted|added|modified|(un)?escape( escape)?|(new|deleted) file( mode \d+)?/,
  /\d+ changes?: \d+ additions? & \d+ deletions?|lines changed: .{1,40}|copy (file name to clipboard|path)|viewed/,
  /(show comments|edit file|delete file|open in desktop|expand (all|up|down).{0,200}|diff line (number|change)|diff line)/,
  /(this file contains|learn more about|show hidden) .{0,300}/,
);

interface Opening {
  /** Where the boilerplate above the hunk starts. */
  start: number;
  /** Where the hunk's lines start. */
  end: number;
  labels: Line[];
  header?: HunkHeader;
}

/** The changes on a forge's page of a commit, which has hunks but no `diff` lines, and may name no file. */
export function readCommitPage(lines: Line[]): Change[] {
  const changes: Change[] = [];
  const openings = findOpenings(lines);
  for (const [index, opening] of openings.entries()) {
    const labels = opening.labels.map(({ text }) => text.trim());
    const header = opening.header ?? impliedHeader(labels, lines[opening.end - 1] as Line);
    const hunk = readPageHunk(header, withoutFooter(lines.slice(opening.end, openings[index + 1]?.start)));
    const path = labels.map((label) => PATH_LINE.exec(label)?.[1]).findLast(Boolean);
    const last = changes.at(-1);
    const isNamed = path !== undefined || labels.some((label) => /^view file/i.test(label) || TABLE_HEAD.test(label));
    const deleted = header.newStart === 0 || /\bdeleted\b|→ 0\b/.test(labels.join(' '));
    if (last && !isNamed && follows(last, header)) last.hunks.push(hunk);
    else changes.push({ path, deleted, hunks: [hunk] });
  }
  return changes;
}

/** Within a file, a hunk starts further down, and is shifted by what the hunks before it added. */
function follows({ hunks }: Change, next: HunkHeader): boolean {
  const last = hunks.at(-1);
  if (!last || last.oldCount === 0) return false;
  if (Number.isNaN(last.newCount)) return true;
  const shift = last.newStart + last.newCount - last.oldStart - last.oldCount;
  return next.oldStart >= last.oldStart + last.oldCount && next.newStart - next.oldStart === shift;
}

/** Its counts are unknown, but a new file has no old lines. */
function impliedHeader(labels: string[], { at }: Line): HunkHeader {
  const isNew = /\b0 → \d|new file/i.test(labels.join(' '));
  const old = isNew ? { oldStart: 0, oldCount: 0 } : { oldStart: 1, oldCount: Number.NaN };
  return { ...old, newStart: 1, newCount: Number.NaN, heading: { text: '', at } };
}

function findOpenings(lines: Line[]): Opening[] {
  const openings: Opening[] = [];
  for (const [index, line] of lines.entries()) {
    const header = hunkHeaderOf({ ...line, text: line.text.trimStart() });
    if (!header && !TABLE_HEAD.test(line.text)) continue;
    const last = openings.at(-1);
    const start = startOfLabels(lines, index, last);
    const labels = lines.slice(start, header ? index : index + 1).filter(isFilled);
    if (last && !last.header && start === last.end && !labels.some(isPathLine))
      Object.assign(last, { end: index + 1, header });
    else openings.push({ start, end: index + 1, labels, header });
  }
  return openings;
}

function isPathLine({ text }: Line): boolean {
  return text.length < 400 && PATH_LINE.test(text.trim());
}

function isLabel(line: Line | undefined): boolean {
  return !line || !isFilled(line) || FILE_LABEL.test(line.text.slice(0, 400).trim());
}

function startOfLabels(lines: Line[], index: number, previous?: Opening): number {
  const floor = previous?.end ?? 0;
  let start = index;
  let path: string | undefined;
  for (; start > floor; start--) {
    const line = lines[start - 1] as Line;
    if (isLabel(line)) continue;
    if (!isPathLine(line) || (path ?? line.text) !== line.text) break;
    if (path === undefined && endsDocument(lines, start - 1, index, previous)) break;
    path = line.text;
  }
  return start;
}

/** A binding often ends with the path of another, which only labels around it tell from the next file's name. */
function endsDocument(lines: Line[], index: number, opening: number, previous?: Opening): boolean {
  if (!previous?.header || index - previous.end >= previous.header.newCount) return false;
  const text = lines[index]?.text.trim() ?? '';
  const isLabelled = lines.slice(index + 1, opening + 1).some((line) => !/^\s*(View File\s*|@.*)?$/.test(line.text));
  return !isLabelled && !text.includes(' ') && !isLabel(lines[index - 1]) && lines[index - 1]?.text !== text;
}
