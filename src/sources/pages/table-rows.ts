import { isFilled } from '../../prose/lines.ts';
import { edited, type Line, shareOf } from '../unwrap/lines.ts';
import { isBindingLine } from '../unwrap/signs.ts';

const BARS_ONLY = /^\s*\|[|\s]*$/;
const ROW = /^\|.*\|\s*$/;
const ROW_WITHOUT_FIRST_BAR = /\s\|{1,4}\s?$/;
const RULE_ROW = /^\|?(?:( ?:?-{3}:? ?\|){2,8}|-{3}\|)$/;

/** The lines of a page that showed them as rows of a table, without the `|` that saving left for its cells. */
export function withoutTableRows(lines: Line[]): Line[] {
  if (shareOf(lines, BARS_ONLY) >= 0.4 && isBarredThroughout(lines, BARS_ONLY)) return withoutBarLines(lines);
  if (!isBarredThroughout(lines, ROW_WITHOUT_FIRST_BAR) && !isBarredThroughout(lines, ROW)) return lines;
  const rows = lines.filter(({ text }) => !RULE_ROW.test(text));
  return edited(rows, cellText);
}

/** A diagram or a table inside a binding has bars too, but the binding's own lines stand clear of them. */
function isBarredThroughout(lines: Line[], bars: RegExp): boolean {
  if (shareOf(lines, bars) < 0.4) return false;
  const filled = lines.filter(isFilled);
  const isBarred = (index: number): boolean => bars.test(filled[index]?.text ?? '');
  const signs = filled.flatMap((line, index) => (isBindingLine({ ...line, text: signText(line) }) ? [index] : []));
  const barred = signs.filter((index) => isBarred(index) || (bars === BARS_ONLY && isBarred(index + 1)));
  return signs.length === 0 ? shareOf(lines, bars) > 0.6 : barred.length > signs.length * 0.7;
}

function signText({ text }: Line): string {
  return cellText(text).replace(/^[\d\s]*\+?/, '');
}

/** Drops the bars around the text, and those after line numbers and diff marks. Bars within the text stay. */
function cellText(row: string): string {
  if (!/\|\s*$/.test(row.slice(-4))) return row;
  const [gutter = ''] = /^(?:[\d ]{0,8}\| ?){0,4}(?:[+-] \|(?= .*\|) )?/.exec(row) ?? [];
  const mark = /[+-]/.exec(gutter)?.[0] ?? '';
  const numbers = (gutter.match(/\d+/g) ?? []).map((number) => `${number} `).join('');
  const cells = row.slice(gutter.length).trimEnd();
  return numbers + mark + cells.replace(/(?: ?\|){1,5}$/, '').trimEnd();
}

/** Each row leaves the same number of bar lines, so a longer run stands for blank rows. */
function withoutBarLines(lines: Line[]): Line[] {
  const rows: { line: Line; bars: number }[] = [];
  for (const line of lines.filter(isFilled)) {
    const last = rows.at(-1);
    if (!BARS_ONLY.test(line.text)) rows.push({ line, bars: 0 });
    else if (last) last.bars++;
  }
  const runs = rows.flatMap(({ bars }) => (bars > 0 ? [bars] : [])).sort((a, b) => a - b);
  const perRow = runs[Math.floor(runs.length / 5)] ?? 1;
  return rows.flatMap(({ line, bars }) => {
    const blanks = Math.max(Math.ceil(bars / perRow) - 1, 0);
    return [line, ...Array.from({ length: blanks }, (_, index) => ({ text: '', at: line.at + (index + 1) * perRow }))];
  });
}
