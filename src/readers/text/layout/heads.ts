import { ENTRY_MARKER } from '../../../prose/line-signs.ts';
import { expandName } from '../names.ts';

/** What stands between the names and their description. `gap` is several spaces, `end` the end of the line. */
type Separator = 'colon' | 'equals' | 'dash' | 'gap' | 'end' | 'space';

/** The start of a line, read as if it began an entry. Whether it does is for the context to say. */
export interface Head {
  /** Empty where there is none. */
  bullet: string;
  /** With shorthand expanded. */
  names: [string, ...string[]];
  quoted: boolean;
  /** Remarks around the names, with their brackets: "(optional)". */
  remarks: string[];
  separator: Separator;
  /** Where the description starts in the line's text. */
  offset: number;
}

const LONGEST_HEAD = 240;
/** Most lines start with plain words, and need no closer look. */
const RUNNING_TEXT = /^[A-Za-z]{2,30} (?!or |and |propert|value|string|node|child|sub)[A-Za-z]|^$/;
const MISSING_HYPHEN =
  /^([-*] ?(?:#[a-z]+(?= cells ?:)|(?:interrupt|gpio)(?= controller ?:)|(?:clock|reg|interrupt|reset|dma)(?= names ?:))) /;
const LEADING_REMARK = /^(?:[<[(](?:deprecated|optional|required|obsolete)[>\])]:?|deprecated:(?= compatible)) +/i;
const PIECE = String.raw`[\w#+*%?@]|[.,/-](?=[\w#<[{(*'.-])|<[\w ,.:#|/-]{1,40}>|\[[\w ,.|/-]{1,30}\]|\{[\w ,.|/-]{1,80}\}|(?<=[,_-])\([\w|/-]{1,40}\)|(?<=[,_-])'\w{1,20}'|(?<=^[a-z]{2,10}), (?=[a-z_]+,\w)`;
const NAME = new RegExp(`^(["'\`]?)((?=[A-Za-z#<[{*]|\\d\\w*[a-z])(?:${PIECE})+)\\1`);
const NAME_JOINER = /^(?: *, *(?:and |or |\.{2,3},? *)?| +(?:and|or|&|and\/or|\/) +)/;
const REMARK =
  /^ *(\([^()]{1,100}\)|\[[^[\]]{1,60}\]|<[^<>]{1,40}>(?= *:)|\{ ?\}|(?:propert(?:y|ies)|(?:sub-?|child )?node)(?= *[:(]|$)|(?:value|string)(?= *:))/;
const SEPARATORS: [Separator, RegExp][] = [
  ['colon', /^ *=?[:：](?![:/]\/?\w+[./])-?/],
  ['equals', /^ *=(?!>)/],
  ['dash', /^ +(?:-{1,2}>?|–|=>)(?: |$)/],
  ['end', /^(?:[,;.]| and)?$/],
  ['colon', /^ *; /],
  ['gap', /^ {2}/],
  ['space', /^,? /],
];

/** Reads a line as `- name: description`, in any of its forms. */
export function parseHead(line: string): Head | undefined {
  if (RUNNING_TEXT.test(line)) return undefined;
  const text = line.slice(0, LONGEST_HEAD).replace(MISSING_HYPHEN, '$1-');
  const marker = ENTRY_MARKER.exec(text)?.[0] ?? '';
  const leading = LEADING_REMARK.exec(text.slice(marker.length))?.[0] ?? '';
  const start = marker.length + leading.length;
  const [written, quote, first = ''] = NAME.exec(text.slice(start)) ?? [];
  if (!written) return undefined;
  const [more, afterAll] = furtherNames(text, start + written.length);
  // "clocks, resets and so on" is one name and a description.
  const several = more.length > 0 ? endingAt(text, afterAll) : undefined;
  const isSeveral = several !== undefined && several.separator !== 'space';
  const ending = isSeveral ? several : endingAt(text, start + written.length);
  const [name, ...others] = isSeveral ? [first, ...more].flatMap(namesFor) : namesFor(first);
  if (!ending || !name) return undefined;
  return {
    bullet: /^\d/.test(marker) ? '1.' : marker.trim().replace('- ', ''),
    names: [name, ...others],
    quoted: quote !== '',
    remarks: leading ? [leading.trim(), ...ending.remarks] : ending.remarks,
    separator: ending.separator,
    offset: ending.offset,
  };
}

function namesFor(written: string): string[] {
  return written === 'Compatible' ? ['compatible'] : expandName(written.replace(', ', ','));
}

function furtherNames(text: string, start: number): [string[], number] {
  const names: string[] = [];
  let offset = start;
  for (;;) {
    const joiner = NAME_JOINER.exec(text.slice(offset))?.[0];
    const name = joiner && NAME.exec(text.slice(offset + joiner.length));
    if (!joiner || !name) return [names, offset];
    names.push(name[2] ?? '');
    offset += joiner.length + name[0].length;
  }
}

function endingAt(text: string, start: number): Pick<Head, 'remarks' | 'separator' | 'offset'> | undefined {
  const remarks: string[] = [];
  let offset = start;
  for (let remark = REMARK.exec(text.slice(offset)); remark; remark = REMARK.exec(text.slice(offset))) {
    remarks.push(remark[1] ?? '');
    offset += remark[0].length;
  }
  const rest = text.slice(offset);
  for (const [separator, pattern] of SEPARATORS) {
    const match = pattern.exec(rest);
    if (match) return { remarks, separator, offset: offset + match[0].length };
  }
  return undefined;
}
