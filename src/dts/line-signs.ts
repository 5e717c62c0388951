// What shows, in one trimmed line of a document, that it is devicetree source.

const NODE_NAME = String.raw`(?:[\w()<>,.-]+ ?: *){0,3}(?:\/|&?[\w<[][\w,.@+#&<>()[\]/*:$-]*(?: ?@ ?\w+)?(?: [\w@,-]+)?|&\{[^{}]*\}):?`;
export const NODE_START = new RegExp(String.raw`^${NODE_NAME} *\{(?: *$| *\/[*/]| *\.\.\.| *\};?$|.*[;=])`);
export const BARE_NODE_NAME = new RegExp(`^${NODE_NAME}$`);
export const C_SOURCE = /^(?:static|struct|enum|union|typedef|if|else|for) /;
export const ASSIGNMENT = /^[#\w][\w,.+#?@-]* *= *(?:[<"[&/]|$|\S+;)/;
export const FLAG = /^[#\w][\w,.+#-]*;/;
export const DIRECTIVE = /^(?:#\s?(?:include|define)\b|\/(?:dts-v1|include|plugin|memreserve|delete-\w+)\/)/;
export const ELLIPSIS = /^[[(<]?(?:\.{2,}|…|(?:\. ){2,}\.?|snip)[\])>]?;?$/;
export const CLOSER = /^\}[ ;,]*(?:\/[*/].*)?$/;
/** A value's end, or a line of its cells. */
const VALUE_END = /[>"}\]];(?: *\/[*/].*)?$|^<[^<>]*>,$/;
const COMMENT = /^\/\*.*\*\/$/;
const DEEPEST_INDENT = 12;

/** Whether a line is source even with no other to tell by. */
export function isSurelySource(text: string): boolean {
  const opensNode = text.endsWith('{') && (NODE_START.test(text) || ELLIPSIS.test(text.slice(0, -1).trimEnd()));
  return VALUE_END.test(text) || opensNode || DIRECTIVE.test(text) || COMMENT.test(text);
}

/** How many more braces a text opens than it closes. */
export function braceBalance(text: string): number {
  if (!text.includes('{') && !text.includes('}')) return 0;
  return text.split('{').length - text.split('}').length;
}

/** A line of source at its depth. */
export function indented(text: string, depth: number): string {
  return text && '\t'.repeat(Math.min(Math.max(depth, 0), DEEPEST_INDENT)) + text;
}

/** Lines of source that have lost their indentation, with it. */
export function indentedByBraces(lines: readonly string[]): string[] {
  let depth = 0;
  return lines.map((text) => {
    const level = text.startsWith('}') ? depth - 1 : depth;
    depth = Math.max(depth + braceBalance(text), 0);
    return indented(text, level);
  });
}
