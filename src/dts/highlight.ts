import { createShikiPrimitive, type Grammar, type ThemeRegistration } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { EncodedTokenMetadata, INITIAL, type StateStack } from 'shiki/textmate';
import { devicetreeGrammar } from './grammar.ts';
import { ruleGrammar } from './yaml-grammar.ts';

const SCOPES = {
  comment: 'comment',
  string: 'string',
  number: 'constant.numeric',
  keyword: 'keyword',
  node: 'entity.name.tag',
  label: 'entity.name.label',
  macro: 'constant.other.macro',
  property: 'variable.other.property',
  compatible: 'string.other.compatible',
  include: 'string.other.include',
} as const;

type TokenKind = keyof typeof SCOPES;

/** A `property`, `compatible` or `include` token is exactly one name, string or path, so it can be a link. */
export interface Token {
  text: string;
  kind?: TokenKind;
}

export type Language = 'dts' | 'yaml';
type Highlighters = Record<Language, (code: string) => Token[][]>;

interface ColouredLine {
  tokens: Token[];
  /** Where the next line starts: in a comment, say. */
  state: StateStack;
}

const LONGEST_LINE = 400;
const MOST_REMEMBERED_LINES = 50_000;

/** Colours stand for kinds here; the style sheet gives the real ones, light and dark. */
const KINDS = new Map(Object.keys(SCOPES).map((kind, index) => [`#0000${index + 10}`, kind as TokenKind]));
const THEME = {
  name: 'kinds',
  fg: '#000000',
  bg: '#ffffff',
  settings: [...KINDS].map(([foreground, kind]) => ({ scope: SCOPES[kind], settings: { foreground } })),
} satisfies ThemeRegistration;

let highlighters: Highlighters | undefined;

/** Gives one array of tokens for each line. Tokens are shared between calls, and must not be changed. */
export function highlight(code: string, language: Language): Token[][] {
  highlighters ??= loadShiki();
  return highlighters[language](code);
}

function loadShiki(): Highlighters {
  const shiki = createShikiPrimitive({
    langs: [devicetreeGrammar, ruleGrammar],
    themes: [THEME],
    // The patterns are JavaScript as they stand, so they need no translation from Oniguruma.
    engine: createJavaScriptRegexEngine({ regexConstructor: (pattern) => new RegExp(pattern, 'dgm') }),
    warnings: false,
  });
  const kinds = shiki.setTheme(THEME.name).colorMap.map((colour) => KINDS.get(colour));
  return {
    dts: highlighterFor(shiki.getLanguage('dts'), kinds),
    yaml: highlighterFor(shiki.getLanguage('yaml'), kinds),
  };
}

/** Most lines of examples recur but for their indentation, so each is coloured once. */
function highlighterFor(grammar: Grammar, kinds: (TokenKind | undefined)[]): (code: string) => Token[][] {
  const remembered = new Map<string, Token[]>();
  const top = grammar.tokenizeLine2('', INITIAL).ruleStack;
  const colour = (text: string, state: StateStack): ColouredLine => {
    if (text === '' || text.length > LONGEST_LINE) return { tokens: text ? [{ text }] : [], state };
    if (state.depth > 1) return colourLine(grammar, kinds, text, state);
    const tokens = remembered.get(text);
    if (tokens) return { tokens, state: top };
    const line = colourLine(grammar, kinds, text, top);
    if (remembered.size < MOST_REMEMBERED_LINES && line.state.depth === 1) remembered.set(text, line.tokens);
    return line;
  };
  return (code) => {
    let state = top;
    return code.split('\n').map((line) => {
      const text = line.trimStart();
      const coloured = colour(text, state);
      state = coloured.state;
      return text === line ? coloured.tokens : [{ text: line.slice(0, line.length - text.length) }, ...coloured.tokens];
    });
  };
}

function colourLine(grammar: Grammar, kinds: (TokenKind | undefined)[], line: string, state: StateStack): ColouredLine {
  const { tokens: startsAndStyles, ruleStack } = grammar.tokenizeLine2(line, state);
  const tokens: Token[] = [];
  for (let index = 0; index < startsAndStyles.length; index += 2) {
    const text = line.slice(startsAndStyles[index], startsAndStyles[index + 2]);
    const kind = kinds[EncodedTokenMetadata.getForeground(startsAndStyles[index + 1] ?? 0)];
    if (text) tokens.push(kind ? { text, kind } : { text });
  }
  return { tokens, state: ruleStack };
}
