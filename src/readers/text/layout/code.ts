import {
  ASSIGNMENT,
  BARE_NODE_NAME,
  braceBalance,
  C_SOURCE,
  CLOSER,
  DIRECTIVE,
  ELLIPSIS,
  FLAG,
  indentedByBraces,
  NODE_START,
} from '../../../dts/line-signs.ts';
import { DASHED_ENTRY, isRule } from '../../../prose/line-signs.ts';
import { type Line, marginOf, skipBlank } from '../../../prose/lines.ts';
import { opening } from '../sentences.ts';
import { isExampleLabel } from './headings.ts';

/** Lines of devicetree source, from index `start` up to `end`. */
export interface CodeSpan {
  start: number;
  end: number;
}

const SENTENCE = /^(?:[-*=]+ *)?[A-Za-z][\w'-]*,?(?: +[\w'"(),./-]+){3,}[.:]?$/;
const LABEL = /^(?:[-*=]+ *)?(?:[A-Z][^;={}<>]*:$|Examples?\b|Required |Optional )/;
const LONGEST_COMMENT = 60;

/** Finds the devicetree source in a document, whether or not it has a heading or would compile. */
export function findCode(lines: readonly Line[]): CodeSpan[] {
  const spans: CodeSpan[] = [];
  let announced = false;
  for (let index = skipBlank(lines, 0); index < lines.length; index = skipBlank(lines, index)) {
    const end = endOfCode(lines, index, announced);
    if (end > index) {
      spans.push({ start: index, end });
      index = end;
      continue;
    }
    const text = opening(lines[index++]?.text ?? '');
    if (isExampleLabel(text)) announced = true;
    else if (DASHED_ENTRY.test(text) || (text.endsWith(':') && /\bpropert(?:y|ies)\b/i.test(text))) announced = false;
  }
  return spans;
}

/** The source of a span, without its common indentation. Source that has lost all indentation gets it back. */
export function codeOf(lines: readonly Line[]): string {
  const margin = marginOf(lines);
  if (lines.every((line) => !line.text || line.indent === margin))
    return indentedByBraces(lines.map(({ text }) => text)).join('\n');
  const prefix = '\t'.repeat(Math.floor(margin / 8));
  const keepsTabs = margin % 8 === 0 && lines.every((line) => !line.text || line.raw.startsWith(prefix));
  return lines
    .map(({ raw, indent, text }) => text && (keepsTabs ? raw.slice(prefix.length) : ' '.repeat(indent - margin) + text))
    .join('\n');
}

/** Where the source that starts at `start` ends; `start` itself if there is none. */
function endOfCode(lines: readonly Line[], start: number, announced: boolean): number {
  let end = start;
  let trimmings = 0;
  for (let index = start; index < lines.length; ) {
    const found = end > start;
    const afterSource = startsNode(lines, index)
      ? endOfNode(lines, index)
      : endOfStatement(lines, index, announced || (found && index === end), found);
    const next = afterSource ?? endOfTrimming(lines, index);
    if (next === undefined || (afterSource === undefined && ++trimmings > LONGEST_COMMENT)) break;
    if (afterSource !== undefined) trimmings = 0;
    if (afterSource !== undefined || found) end = next;
    index = skipBlank(lines, next);
  }
  return end;
}

function startsNode(lines: readonly Line[], index: number): boolean {
  const text = lines[index]?.text ?? '';
  if (C_SOURCE.test(text)) return false;
  if (text.includes('{')) return text === '{' || NODE_START.test(text.slice(0, 200));
  return lines[index + 1]?.text === '{' && text.length < 100 && !isExampleLabel(text) && BARE_NODE_NAME.test(text);
}

/** A node ends with its closing brace or, where that is missing, where prose starts again. */
function endOfNode(lines: readonly Line[], start: number): number {
  const margin = lines[start]?.indent ?? 0;
  let depth = 0;
  let end = start;
  let inComment = false;
  for (let index = start; index < lines.length; index++) {
    const line = lines[index];
    if (!line?.text) continue;
    if (index > start && !inComment && line.indent <= margin && isProse(line, lines[index - 1])) break;
    inComment = staysInComment(line.text, inComment);
    depth += braceBalance(line.text);
    end = index + 1;
    if (depth <= 0 && (index > start || line.text.includes('{'))) break;
  }
  return end;
}

function isProse(line: Line, previous: Line | undefined): boolean {
  const start = line.text.slice(0, 200);
  return isRule(line) || LABEL.test(start) || DASHED_ENTRY.test(start) || (!previous?.text && SENTENCE.test(start));
}

function staysInComment(text: string, inComment: boolean): boolean {
  const opened = text.lastIndexOf('/*');
  const closed = text.lastIndexOf('*/');
  return opened === closed ? inComment : opened > closed;
}

/** A property outside any node is source only where an example was announced. */
function endOfStatement(lines: readonly Line[], start: number, allowed: boolean, found: boolean): number | undefined {
  const text = opening(lines[start]?.text ?? '');
  if (found && CLOSER.test(text)) return start + 1;
  if (!allowed && !(found && text.endsWith(';'))) return undefined;
  if (!ASSIGNMENT.test(text) && !FLAG.test(text)) return undefined;
  let end = start + 1;
  while (!lines[end - 1]?.text.includes(';') && /^(?:[<>"&\d]|\/\*|[A-Z_\d]+\b(?![a-z:]))/.test(lines[end]?.text ?? ''))
    end++;
  return end;
}

/** Comments, includes and dots belong to the source beside them, but are none by themselves. */
function endOfTrimming(lines: readonly Line[], start: number): number | undefined {
  const text = opening(lines[start]?.text ?? '');
  if (text.startsWith('//') || DIRECTIVE.test(text) || ELLIPSIS.test(text)) return start + 1;
  if (!text.startsWith('/*')) return undefined;
  const length = lines.slice(start, start + LONGEST_COMMENT).findIndex((line) => line.text.includes('*/'));
  return length === -1 ? undefined : start + length + 1;
}
