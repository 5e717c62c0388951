// What shows, in one trimmed line of prose, how it is laid out. Pages, the text reader and sources all go by these.

/** Stands where lines of a partial document were not seen. */
export const GAP = '[...]';

/** The source of a pattern for the signs that are a bullet wherever a space follows them. */
export const BULLET = '[-*•+]';
const ITEM_NUMBER = String.raw`\d{1,3}[.)]`;
const BULLETED = new RegExp(`^${BULLET} `);
/** The start of an item of a list, with its bullet or number captured. */
export const ITEM = new RegExp(String.raw`^(${BULLET}|o|${ITEM_NUMBER}) +(?=\S)`);
/** What may stand before a property's name. The name makes it sure, so it can be an arrow too, or lack its space. */
export const ENTRY_MARKER = new RegExp(
  String.raw`^(?:(?:- )?-{1,3}>?|\*\*|${BULLET}|[·–—]|(?:[o.>]|${ITEM_NUMBER})(?= )) *`,
);
/** `- name:`, the usual start of a property's entry. */
export const DASHED_ENTRY = /^- ?[#a-z]\S* *:/i;

const RULE = /^(?:-{3,}|={3,}|~{3,}|\*{3,}|_{3,}|#{3,}|\^{3,}|\+{3,}|(?:[-=] ){3,}[-=]?)$/;
/** A line of a diagram, or of a table with borders. */
export const DRAWING = /[-=_]{4}|\+--|--\+|^\||\|$| \|[ _-]|[─-╿]/;
/** A row of a table without borders. Spaces after a full stop only part sentences. */
export const COLUMNS = /[^\s.] {3,}\S/;
const OPEN_ENDING = /\b(?:the|an?|of|to|in|and|or|be|is)$/;

/** Whether a line starts with a bullet. */
export function isBulleted(text: string): boolean {
  return BULLETED.test(text);
}

/** Whether a line is only a row of dashes or the like. */
export function isRule(line: { text: string } | undefined): boolean {
  return line !== undefined && line.text.length < 200 && RULE.test(line.text);
}

/** Whether a line ends on a word that a sentence cannot end on. */
export function endsMidSentence(text: string): boolean {
  return OPEN_ENDING.test(text.slice(-8));
}

/** Whether a line starts as the rest of a wrapped sentence does. */
export function startsMidSentence(text: string): boolean {
  return /^[a-z(]/.test(text);
}

/** How wide a line would be with the first word of the next. Where that would have fitted, the break was meant. */
export function widthWithNextWord(line: string, next: string): number {
  return line.length + 1 + next.search(/ |$/);
}
