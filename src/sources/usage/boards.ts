import { Scanner } from '../../dts/scanner.ts';
import type { DtsValue } from '../../dts/tree.ts';
import { readValues } from '../../dts/values.ts';
import { type Mention, mentionsAt, type Value, withoutComments } from './code.ts';

const COMPATIBLE = /compatible(?<![\w,#.+-]compatible)\s*=/g;

/**
 * Every string of every `compatible` property in a board file. Only those values are parsed, which is several times
 * as fast as the whole file, and also finds the nodes that are written in a macro.
 */
export function compatiblesInBoard(source: string): Mention[] {
  const code = withoutComments(source).replaceAll('\\\n', '\n');
  const scanner = new Scanner(code);
  const found: Value[] = [];
  for (const { 0: start, index } of code.matchAll(COMPATIBLE)) {
    if (index < scanner.offset) continue;
    const values: DtsValue[] = [];
    let offset = index + start.length;
    scanner.offset = offset;
    readValues(scanner, 'compatible', values);
    for (const value of values) {
      if (value.kind !== 'string') continue;
      offset = code.indexOf(`"${value.text}"`, offset) + 1;
      // Old boards join their strings with `\0`.
      for (const name of value.text.split('\\0')) found.push({ name, offset });
    }
  }
  return mentionsAt(code, found);
}
