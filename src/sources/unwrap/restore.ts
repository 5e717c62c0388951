import { indented } from '../../dts/line-signs.ts';
import type { Format } from '../../model/document.ts';
import { GAP } from '../../prose/line-signs.ts';
import { trimBlank } from '../../prose/lines.ts';
import { readerOf } from '../../readers/read.ts';
import { reflow } from '../run-on/reflow.ts';
import { titleApart } from '../run-on/title-line.ts';
import { edited, hasLine, type Line } from './lines.ts';
import { type Piece, SCHEMA_GAP } from './piece.ts';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#34': '"', '#39': "'", nbsp: ' ' };
const BEFORE_YAML_LINE = /(?<! -) (?=%YAML |--- |- |["']?[$#\w][\w,.#-]{0,80}["']?:(?: |$))/;

/** A piece's lines, as near to the clean file as they can be brought. */
export function restore(piece: Piece, format: Format): Line[] {
  const lines = edited(withoutEntities(trimBlank(piece.lines)), withUnitAddress);
  if (readerOf({ format }).needsIndentation) {
    const broken = brokenUp(lines, (text) => text.split(BEFORE_YAML_LINE));
    return edited(broken, (text) => (text === GAP ? SCHEMA_GAP : text));
  }
  const broken = brokenUp(lines, (text, index) => {
    const [first = '', ...rest] = reflow(text);
    return (index === 0 && !piece.partial ? titleApart(first) : [first]).concat(rest);
  });
  return hasIndentation(lines) ? broken : withIndentedExamples(broken);
}

/** Pages drop all indentation, and archives squeeze it to one space. */
export function hasIndentation(lines: Line[]): boolean {
  return hasLine(lines, /^( ?\t| {2})/);
}

function withoutEntities(lines: Line[]): Line[] {
  if (hasLine(lines, /</) || !hasLine(lines, /&(lt|quot);/)) return lines;
  return edited(lines, (text) =>
    text.replace(/&(lt|gt|amp|quot|#34|#39|nbsp);/g, (entity, name) => ENTITIES[name] ?? entity),
  );
}

/** Archives hide mail addresses by writing `@` as ` at `, in the names of nodes too. */
function withUnitAddress(text: string): string {
  return text.replace(/^(\s{0,40}(?:\w{1,60}: )?[\w,.-]{1,60}) at (?=[\da-fA-Fx,]{1,40} ?\{$)/, '$1@');
}

function brokenUp(lines: Line[], split: (text: string, index: number) => string[]): Line[] {
  return lines.flatMap((line, index) =>
    line.runOn ? split(line.text, index).map((text) => ({ text, at: line.at })) : line,
  );
}

/** Only a brace that is closed indents, so that prose after a broken example stays as it is. */
function withIndentedExamples(lines: Line[]): Line[] {
  const steps = new Map<number, number>();
  const step = (index: number, by: number): unknown => steps.set(index, (steps.get(index) ?? 0) + by);
  let opens: number[] = [];
  for (const [index, { text }] of lines.entries()) {
    if (text === GAP) opens = [];
    const open = /^\s*\}/.test(text) ? opens.pop() : undefined;
    if (open !== undefined) {
      step(open + 1, 1);
      step(index, -1);
    }
    if (/\{ ?(\/[*/].*)?$/.test(text.slice(-200))) opens.push(index);
  }
  let depth = 0;
  return lines.map(({ text, at }, index) => {
    depth += steps.get(index) ?? 0;
    return { text: depth > 0 && text.trim() ? indented(text.trim(), depth) : text, at };
  });
}
