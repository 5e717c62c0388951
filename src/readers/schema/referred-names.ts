import { posix } from 'node:path';
import { distinct } from '../../model/collections.ts';

const KEYWORD = /\$ref/gi;
/** The rest of a `$ref` that is written plainly: one word, on that line or the next. */
const TARGET =
  /["']? {0,20}:\s{1,200}(?:[>|]-?\s{1,200})?(["']?)([\w./][^\s"'#\\]{0,1024}|(?<=["'])|(?=#\/))(?:#[^\s"']{0,1024})?\1(?=[ \t]{0,200}(?:$|[#,}\]]|\w+:))/my;
/** A key that spells letters by their codes may be a `$ref` too. */
const ESCAPED_KEY = /\\[xuU][^"\n]{0,60}" {0,20}:/;

/** The names of the files that a schema's references lead to, found without parsing it; `all` where that takes a parser. */
export function referredNames(text: string): string[] | 'all' {
  if (text.includes('\\') && ESCAPED_KEY.test(text)) return 'all';
  const paths = new Set<string>();
  for (const { index } of text.matchAll(KEYWORD)) {
    TARGET.lastIndex = index + '$ref'.length;
    const path = TARGET.exec(text)?.[2];
    if (path === undefined) return 'all';
    paths.add(path);
  }
  // Inside braces a comma ends the value, and else it is part of it.
  const meant = [...paths].flatMap((path) => [path, path.replace(/[,}\]].*/, '')]).filter(Boolean);
  const names = distinct(meant.map((path) => posix.basename(path.replace(/\.ya?ml\/?$/, ''))));
  return names.some((name) => /^\.{0,2}$/.test(name)) ? 'all' : names;
}
