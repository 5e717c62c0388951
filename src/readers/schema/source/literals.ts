import type { Line } from '../../../prose/lines.ts';
import type { SourceText } from '../yaml/source-text.ts';
import { itemsOf, plainValue, type YamlNode } from '../yaml/tree.ts';
import type { Literal } from './schema.ts';

/** A line with one value on it, then perhaps a comment. */
const ONE_VALUE = /^(?:- ?)?(?:(?:const|pattern): +)?(?:"[^"]*"|'[^']*'|[^\s"'[]\S*)(?: +#+(.*))?$/;
const LONGEST_COMMENTED_LINES = 800;

/** The values of a `const`, `enum` or `required`, each with the comment beside it. */
export function literalsOf(node: YamlNode, source: SourceText): Literal[] {
  return itemsOf(node)
    .map(withoutConst)
    .flatMap((item) =>
      item.kind === 'scalar' && item.value !== null
        ? [{ value: item.value, line: item.line, comment: commentAt(item.line, source) }]
        : [],
    );
}

/** As `literalsOf`, where a list is meant: one that lacks the space after its dashes is one string to YAML. */
export function listedLiterals(node: YamlNode, source: SourceText): Literal[] {
  if (node.kind !== 'scalar' || typeof node.value !== 'string') return literalsOf(node, source);
  return (node.lines ?? [{ text: node.value, number: node.line }]).flatMap(({ text, number }) =>
    text
      .split(/\s+/)
      .map((word) => word.replace(/^(?:-(?!\d))?\[?["']?|["']?[,\]]?$/g, ''))
      .filter((word) => word !== '')
      .map((word) => ({ value: plainValue(word) ?? word, line: number })),
  );
}

/** `enum: [const: a]` is a common slip for `enum: [a]`. */
function withoutConst(item: YamlNode): YamlNode {
  return (item.kind === 'map' && item.entries.size === 1 && item.entries.get('const')) || item;
}

/** The comments directly above a value that has its line to itself, and after it. */
function commentAt(number: number, source: SourceText): string | undefined {
  const nearby = source.between(number - 1, number);
  const own = nearby.length <= LONGEST_COMMENTED_LINES && nearby.includes('#') ? source.line(number) : undefined;
  const [matched, beside] = ONE_VALUE.exec(own?.text ?? '') ?? [];
  if (matched === undefined) return undefined;
  const comments = commentsFrom(number - 1, -1, source).reverse();
  const previous = source.line(number - 1 - comments.length);
  const above = comments.filter((line) => !continuesComment(line, previous));
  const below = commentsFrom(number + 1, 1, source).filter((line) => continuesComment(line, own));
  const after = [beside ?? '', ...below.map(commentText)].join(' ').trim();
  const before = above.map(commentText).join(' ').trim();
  return [before, after].filter(Boolean).join('; ') || undefined;
}

function commentsFrom(start: number, step: 1 | -1, source: SourceText): Line[] {
  const comments: Line[] = [];
  for (let line = source.line(start); line?.text.startsWith('#'); line = source.line(line.number + step))
    comments.push(line);
  return comments;
}

/** A comment that lines up under the one at the end of a line carries it on. */
function continuesComment(comment: Line, commented: Line | undefined): boolean {
  const column = commented?.text.indexOf(' #') ?? -1;
  return column !== -1 && comment.indent === (commented?.indent ?? 0) + column + 1;
}

function commentText({ text }: Line): string {
  return text.replace(/^#+/, '').trim();
}
