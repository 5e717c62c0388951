import { braceBalance } from '../../dts/line-signs.ts';

const WIDEST_LINE = 80;

/** Up to a `;` or a brace that ends a word, or a whole comment. */
const STATEMENT = / ?(\/\*.{0,400}?\*\/|\.{3,}|\}|.{1,4000}?[;{]|.{1,4000}?(?= \}))(?= |$)/y;

/** What follows an example whose braces do not balance. */
const PROSE = /^(?:-{1,2} ?[\w#][\w,.+-]{1,80} ?:|Examples?\b|(?:Required|Optional) |[=*-]{4}|(?:[A-Za-z]+,? ){6})/;

/** The lines of the devicetree node that starts at `start`, and where it ends. */
export function reflowCode(text: string, start: number): [lines: string[], end: number] {
  const lines: string[] = [];
  let end = start;
  let depth = 0;
  do {
    STATEMENT.lastIndex = end;
    const [whole = text.slice(end, end + 4000), statement = whole.trim()] = STATEMENT.exec(text) ?? [];
    if (lines.length > 0 && PROSE.test(statement)) break;
    for (const line of wrapped(statement)) lines.push(line);
    depth += braceBalance(statement);
    end += whole.length;
  } while (depth > 0 && end < text.length);
  return [lines, end];
}

/** A long list had a line for each entry. */
function wrapped(statement: string): string[] {
  return statement.length > WIDEST_LINE ? statement.split(/(?<=[>"],) /) : [statement];
}
