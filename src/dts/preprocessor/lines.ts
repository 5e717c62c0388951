/** A line as the preprocessor sees it: without comments, and joined with those that continue it. */
export interface SourceLine {
  text: string;
  line: number;
  /** The word after its `#`, if it is for the preprocessor; `text` is then the rest. */
  directive?: string;
}

const STRING_OR_COMMENT = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'"'|\/\*.*?(?:\*\/|$)|\/\/[^\n]*/gs;
/** Any other word after a `#` is a property's name, as in `#address-cells`. */
const DIRECTIVE =
  /^\s*#\s*(include|define|undef|if|ifn?def|elif|else|endif|pragma|error|warning|line|(?=\d+ ")|$)(?![\w,.+-]|\s*[=;])/;

/** The lines of a file that are not blank. A comment that is never closed is left for the parser to report. */
export function sourceLines(text: string): SourceLine[] {
  const plain = text.replace(STRING_OR_COMMENT, (found) => {
    const isComment = found.startsWith('//') || (found.startsWith('/*') && found.length > 3 && found.endsWith('*/'));
    return isComment ? found.replace(/\\?\n|[^\n]/g, (part) => (part.endsWith('\n') ? part : ' ')) : found;
  });
  const lines: SourceLine[] = [];
  let joined = '';
  let start = 1;
  plain.split('\n').forEach((part, index, all) => {
    const trimmed = part.trimEnd();
    const goesOn = trimmed.endsWith('\\') && index < all.length - 1;
    joined += goesOn ? trimmed.slice(0, -1) : trimmed;
    if (goesOn) return;
    const found = DIRECTIVE.exec(joined);
    if (found) lines.push({ text: joined.slice(found[0].length).trim(), line: start, directive: found[1] });
    else if (joined !== '') lines.push(...withIncludesApart(joined, start));
    [joined, start] = ['', index + 2];
  });
  return lines;
}

/** dtc has an include of its own, which may stand anywhere in a line. */
function withIncludesApart(text: string, line: number): SourceLine[] {
  const [, before, name = '', after = ''] =
    (text.includes('/include/') && /^([^"]*)\/include\/\s*("[^"]*")(.*)$/.exec(text)) || [];
  if (before === undefined) return [{ text, line }];
  return [
    { text: before, line },
    { text: name, line, directive: 'include' },
    { text: after, line },
  ];
}
