import type { Compatible } from '../../../model/binding.ts';
import { squeeze } from '../../../model/wording.ts';
import { countLines, type Line } from '../../../prose/lines.ts';
import { hasVendor } from '../names.ts';
import type { Passage } from '../passages.ts';
import { opening } from '../sentences.ts';
import { describe } from './describe.ts';
import { type Context, mentionsIn } from './mentions.ts';

const NOUNS = String.raw`(?: (?:propert(?:y|ies)|strings?|values?|fields?|entry|list|names?|devices|node))*(?: \([^()]{1,40}\))?(?: (?:for|of|in) [^.:"]{1,50}?)?`;
const VERB = String.raw`(?: ?[:=]| (?:must|should|shall|has to|will|can|may|is|are|of|set to|containing)\b| ")`;
const CLAIM = new RegExp(
  String.raw`\bcompatibles?["']?${NOUNS}${VERB}|\bfollowing (?:\w+ ){0,2}compatible|\b(?:be|is|exist,) compatible (?:with|to) ?:?\s"|^(?:required|optional) properties for "`,
  'i',
);
const OF_ANOTHER_NODE = /\b(?:parent|if|when|for|with|example|see)\b[^.]*$/i;
const LIST_OF_STRINGS = /^\W*[a-z\d]+,\w|^[-*] .*"\w+,\w/;
const NEXT_SENTENCE = /(?<=\.)\s(?=[A-Z][a-z]* [a-z])/;
/** In a dump of a node, `compatible: …` ends where the next property starts. */
const NEXT_SETTING = /\n *(?!compatible)[a-z][\w#,-]{0,60}: /;
const TABLE_ROW = /^(?:[-*] *)?"?([a-z][\w-]*,[\w.+-]*\w)"?(?:,?$| {2,}(.*)| \()/;
const BARE_ASSIGNMENT = /^compatible = "[a-z][\w-]*,[\w.+-]+"$/;
const FEWEST_ASSIGNMENTS = 3;
const CUT_OFF_ROW = /^(?:[-*] )?"[a-z\d]+,\w|(?:one of:|\.) "[a-z\d]+,\w/;

/**
 * The strings that sentences give as the value of `compatible`, with any list that they lead to. Where the document
 * `listsOwn` strings in an entry, a sentence with "if" or "parent" in it is about some other node.
 */
export function claimedIn({ text, line }: Passage, context: Context, listsOwn: boolean): Compatible[] {
  if (!/compatib|properties for/i.test(text)) return [];
  let awaitsList = false;
  let nextLine = line;
  return text.split('\n\n').flatMap((paragraph) => {
    const firstLine = nextLine;
    nextLine += countLines(paragraph) + 2;
    const isList = awaitsList && LIST_OF_STRINGS.test(paragraph.slice(0, 120));
    const start = isList ? 0 : paragraph.slice(0, 2000).search(CLAIM);
    const isOthers = listsOwn && start > 0 && OF_ANOTHER_NODE.test(paragraph.slice(Math.max(start - 60, 0), start));
    awaitsList = isList || (/compatible/i.test(paragraph) && !isOthers && /[:-]/.test(paragraph.slice(-1)));
    if (start === -1 || isOthers) return [];
    const sentence = paragraph.slice(start).split(NEXT_SENTENCE, 1)[0] ?? '';
    return stringsIn(sentence, firstLine + countLines(paragraph.slice(0, start)), context);
  });
}

/** Where the `compatible` entry has no strings, a list or table of them stands by itself. */
export function tabledIn({ text, line }: Passage, { evidence, properties }: Context): Compatible[] {
  return text.split('\n').flatMap((row, index) => {
    const [, name, words] = TABLE_ROW.exec(opening(row)) ?? [];
    if (!name || properties.has(name) || evidence.settings.has(name)) return [];
    return [{ name, line: line + index, ...(words && { description: squeeze(words) }) }];
  });
}

/** Many lines of `compatible = "…"` with no semicolon are a list of the strings, not an example. */
export function assignedIn(lines: readonly Line[]): Compatible[] {
  const found = lines
    .filter(({ text }) => BARE_ASSIGNMENT.test(text))
    .map(({ text, number }) => ({ name: text.slice(text.indexOf('"') + 1, -1), line: number }));
  return found.length >= FEWEST_ASSIGNMENTS ? found : [];
}

/** A hunk may start in the middle of a `compatible` entry, and then its lines of quoted strings are the list. */
export function cutOffIn({ text, line }: Passage, context: Context): Compatible[] {
  const rows = text.split('\n').map((row) => (CUT_OFF_ROW.test(opening(row)) ? row : ''));
  return stringsIn(rows.join('\n'), line, context);
}

/** In prose, a string with no vendor needs an example, or `compatible =` right before it. */
function stringsIn(text: string, line: number, context: Context): Compatible[] {
  const { evidence } = context;
  const isAssigned = /^compatible ?[:=]/.test(text);
  const mentions = mentionsIn(isAssigned ? (text.split(NEXT_SETTING, 1)[0] ?? '') : text, context).filter(
    ({ name }) => isAssigned || hasVendor(name) || evidence.claimants.has(name),
  );
  return describe(text, mentions, line, evidence);
}
