import type { Compatible } from '../../../model/binding.ts';
import { squeeze } from '../../../model/wording.ts';
import { varies } from '../names.ts';

const DEFINITION =
  /(<[\w-]{1,20}>)["']? (?:is|can be|may be|(?:must|should|shall) be|being)(?: either| one of(?: the following)?)?:? /g;
const WORD = String.raw`["']?[a-z\d][\w-]{0,40}["']?`;
/** A list counts only if it runs to the end of its sentence: "a1, b2, etc." and "a1 or later" name just some. */
const CHOICES = new RegExp(
  String.raw`^(?:[-*] )?(${WORD}(?:(?:,? or|,? and|,| [-*]) ${WORD}){1,30})(?:\)?\.?$|\)?\. [A-Z])`,
);
const LONGEST_LIST = 400;

/** Adds the strings that a template stands for, where the text lists them all: "where <soc> is a1 or b2". */
export function withSpelledOut(compatibles: Compatible[], text: string): Compatible[] {
  if (!compatibles.some(({ match }) => match)) return compatibles;
  const choices = choicesIn(squeeze(text));
  return compatibles.flatMap((compatible) => {
    const placeholder = /<[\w-]+>/.exec(compatible.name)?.[0] ?? '';
    const strings = (choices.get(placeholder) ?? []).map((word) => filledIn(compatible, placeholder, word));
    return [compatible, ...strings.filter(({ name }) => !varies(name))];
  });
}

/** A placeholder that is defined twice has other words in each place, and gets none. */
function choicesIn(text: string): Map<string, string[]> {
  const choices = new Map<string, string[]>();
  for (const { 0: lead, 1: placeholder = '', index } of text.matchAll(DEFINITION)) {
    const list = CHOICES.exec(text.slice(index + lead.length, index + LONGEST_LIST))?.[1] ?? '';
    const words = (list.match(/\w[\w-]*/g) ?? []).filter((word) => word !== 'or' && word !== 'and');
    choices.set(placeholder, !choices.has(placeholder) && words.every((word) => /\d/.test(word)) ? words : []);
  }
  return choices;
}

function filledIn({ match, description, ...template }: Compatible, placeholder: string, word: string): Compatible {
  const fill = (name: string): string => name.replace(placeholder, word);
  const { name, fallbacks } = template;
  return { ...template, name: fill(name), ...(fallbacks && { fallbacks: fallbacks.map(fill) }) };
}
