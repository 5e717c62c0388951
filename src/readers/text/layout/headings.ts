import { COLUMNS, DRAWING, isRule } from '../../../prose/line-signs.ts';
import type { Line } from '../../../prose/lines.ts';
import { withoutEnding } from '../sentences.ts';

/** A heading that layout marks as one: by rules, or by the signs around it. */
interface Heading {
  text: string;
  /** How many lines it takes. */
  length: number;
}

const LONGEST_HEADING = 110;
const FENCED = /^(?:={1,8}|#{1,4}(?= )|\*{2,4}|-{2,4}(?=.*--$)) ?([A-Za-z"'[(].*)$/;
const STARRED = /^\* ?([A-Z\d].*|[a-z][^:]*:?)$/;
const EXAMPLE_LABEL =
  /^(?:[-*=#[(]+ *|\d[\d.]*[.)]? (?:- )?)?(?:(?:for |an? |the |some )?(?:[\w/,.()-]+ ){0,4}?examples?\b(?:[^.]*:$| ?\d*\W*$)|examples?\b|e\.?g\.?[:,]?$|ex[.:]$|for instance:$|sample\b.*:$|usage:$)/i;

/** The heading that starts at `index`, if one does. */
export function headingAt(lines: readonly Line[], index: number): Heading | undefined {
  const line = lines[index];
  if (!line || line.text.length > LONGEST_HEADING) return undefined;
  if (isRule(line)) return overlinedAt(lines, index);
  if (isRule(lines[index + 1]) && isUnderlined(line, lines[index + 1], lines[index - 1])) {
    return { text: withoutMarks(line.text), length: 2 };
  }
  const isStarred = line.indent === 0 && STARRED.test(line.text) && standsAlone(lines, index);
  return isStarred || FENCED.test(line.text) ? { text: withoutMarks(line.text), length: 1 } : undefined;
}

/** Whether the text announces an example: "Example:", "Examples for the A20:", "For example:". */
export function isExampleLabel(text: string): boolean {
  return (
    text.length < 200 &&
    (/ample/i.test(text) || text.length < 16) &&
    EXAMPLE_LABEL.test(text) &&
    !/^examples?[-,_]\w/i.test(text)
  );
}

/** A heading's words, without the signs around them. */
export function withoutMarks(text: string): string {
  return withoutEnding(text.replace(/^(?:[*=]+|#+ |-+ |--+)+ */, ''), ' *=:#-');
}

function overlinedAt(lines: readonly Line[], index: number): Heading | undefined {
  const text = lines[index + 1]?.text;
  if (!text || text.length > LONGEST_HEADING || !isRule(lines[index + 2]) || isTabular(text)) return undefined;
  return /[A-Za-z]/.test(text) ? { text: withoutMarks(text), length: 3 } : undefined;
}

/** A table's header is underlined too. */
function isTabular(text: string): boolean {
  return COLUMNS.test(text) || DRAWING.test(text);
}

function isUnderlined(line: Line, rule: Line | undefined, previous: Line | undefined): boolean {
  if (!/[A-Za-z]/.test(line.text) || isTabular(line.text) || line.indent > 8) return false;
  if (/^[-+] /.test(line.text) || /^[-=] /.test(rule?.text ?? '')) return false;
  return !previous?.text || Math.abs(line.text.length - (rule?.text.length ?? 0)) <= 4;
}

/** A starred line in a list of starred lines is an item. */
function standsAlone(lines: readonly Line[], index: number): boolean {
  const next = lines[index + 1];
  if (lines[index - 1]?.text) return !next?.text && /^Required properties:$/i.test(lines[index + 2]?.text ?? '');
  if (!next?.text && lines[index + 2]?.text.startsWith('* ') && lines[index - 2]?.text.endsWith(':')) return false;
  return !next?.text || (next.indent === 0 && /^[A-Z-]/.test(next.text));
}
