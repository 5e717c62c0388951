import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { remembered } from '../collections.ts';

const LONGEST_PATTERN = 1024;
const BACK_REFERENCE = /(?<!\\)\\[1-9k]/;
const SETS = { any: /./, digit: /\d/, space: /\s/, word: /\w/ };
const parser = new RegExpParser({ ecmaVersion: 2018 });
const parsed = new Map<string, AST.Pattern | null>();

/** Schemas hold Python's expressions, where `{,2}` is `{0,2}`. */
export function withoutPythonisms(pattern: string): string {
  return pattern.replace(/\{,(\d+)\}/g, '{0,$1}');
}

/** The syntax tree of a regular expression, unless it is broken, very long, or refers back to a group. */
export function syntaxOf(pattern: string): AST.Pattern | undefined {
  return remembered(parsed, pattern, () => parse(pattern)) ?? undefined;
}

/** Whether a part of a pattern that stands for one character stands for this one. */
export function takesCharacter(element: AST.Node, character: string): boolean {
  const code = character.charCodeAt(0);
  if (element.type === 'Character') return element.value === code;
  if (element.type === 'CharacterClassRange') return element.min.value <= code && code <= element.max.value;
  if (element.type === 'CharacterClass')
    return element.elements.some((each) => takesCharacter(each, character)) !== element.negate;
  if (element.type !== 'CharacterSet' || element.kind === 'property') return false;
  return SETS[element.kind].test(character) !== (element.kind !== 'any' && element.negate);
}

function parse(pattern: string): AST.Pattern | null {
  if (pattern.length > LONGEST_PATTERN || BACK_REFERENCE.test(pattern)) return null;
  try {
    return parser.parsePattern(withoutPythonisms(pattern));
  } catch {
    return null;
  }
}
