import { braceBalance } from '../../dts/line-signs.ts';
import { reflowProse } from './reflow-prose.ts';

/** Narrower than the start of a node on a line of its own, which would take the words before it for a name. */
const NODE_START = /(?<=^| )(?:[a-z_][\w-]{0,60}: )?(?:[&\w][\w,.@+-]{0,80}|\/) ?\{(?= |$)/g;

const WIDEST_LINE = 80;

/** Up to a `;` or a brace that ends a word, or a whole comment. */
const STATEMENT = / ?(\/\*.{0,400}?\*\/|\.{3,}|\}|.{1,4000}?[;{]|.{1,4000}?(?= \}))(?= |$)/y;

/** What follows an example whose braces do not balance. */
const PROSE = /^(?:-{1,2} ?[\w#][\w,.+-]{1,80} ?:|Examples?\b|(?:Required|Optional) |[=*-]{4}|(?:[A-Za-z]+,? ){6})/;

/** The lines that a binding most likely had, from its text with every line break turned into a space. */
export function reflow(text: string): string[] {
  const blocks: string[][] = [];
  for (let from = 0; from < text.length; ) {
    NODE_START.lastIndex = from;
    const start = NODE_START.exec(text)?.index ?? text.length;
    const [code, end] = reflowCode(text, start);
    blocks.push(reflowProse(text.slice(from, start).trim()), [''], code, ['']);
    from = end;
  }
  const lines = blocks.flat().filter((line, index, all) => line !== '' || all[index - 1]);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** The lines of the devicetree node that starts at `start`, and where it ends. */
function reflowCode(text: string, start: number): [lines: string[], end: number] {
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
