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
/** What has the colour of its place, whatever it says. */
const VALUE = new RegExp(
  Object.values({
    number: /(?<=[ <(])(?:0x[\da-f]+|\d+)\b/,
    unitAddress: /(?<=@)[\da-f]+\b/,
    label: /(?<=&)\w+|^\w+(?=:)/,
    // Where a quote is missing, a word between two others may be outside any string.
    string: /(?<=[ ,]")(?<=^[^"\\]*(?:"[^"\\]*"[^"\\]*)*")\w[\w,.+-]*(?=")/,
    comment: /(?<=\/\* )[^*"]+(?= \*\/)/,
  })
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** Stands for a value while a line is coloured. */
const BLANK = '70707';
/** Bytes are told by their length, so a line of them is coloured as it is. */
const NO_FORM = new RegExp(String.raw`\[|^[\da-f]{2}\b|${BLANK}`, 'i');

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

/** Most lines recur but for their indentation and their `VALUE`s, so each form of line is coloured once. */
function highlighterFor(grammar: Grammar, kinds: (TokenKind | undefined)[]): (code: string) => Token[][] {
  const forms = new Map<string, Token[]>();
  const top = grammar.tokenizeLine2('', INITIAL).ruleStack;
  let state = top;

  function colourInPlace(line: string): Token[] {
    const coloured = colourLine(grammar, kinds, line, state);
    state = coloured.state;
    return coloured.tokens;
  }

  function colour(line: string): Token[] {
    if (line === '' || line.length > LONGEST_LINE) return line ? [{ text: line }] : [];
    if (state.depth > 1 || NO_FORM.test(line)) return colourInPlace(line);
    const { form, values } = withoutValues(line);
    let tokens = forms.get(form);
    if (!tokens) {
      const coloured = colourLine(grammar, kinds, form, top);
      if (coloured.state.depth > 1) return colourInPlace(line);
      tokens = coloured.tokens;
      if (forms.size < MOST_REMEMBERED_LINES) forms.set(form, tokens);
    }
    return withValues(tokens, values);
  }

  return (code) => {
    state = top;
    return code.split('\n').map((line) => {
      const text = line.trimStart();
      return text === line
        ? colour(text)
        : [{ text: line.slice(0, line.length - text.length) } as Token].concat(colour(text));
    });
  };
}

function withoutValues(line: string): { form: string; values: string[] } {
  const values: string[] = [];
  let form = '';
  let done = 0;
  for (let found = VALUE.exec(line); found; found = VALUE.exec(line)) {
    form += line.slice(done, found.index) + BLANK;
    values.push(found[0]);
    done = VALUE.lastIndex;
  }
  return { form: form + line.slice(done), values };
}

function withValues(tokens: Token[], values: readonly string[]): Token[] {
  if (values.length === 0) return tokens;
  let next = 0;
  return tokens.map((token) => {
    let { text } = token;
    for (let at = text.indexOf(BLANK); at >= 0; ) {
      const value = values[next++] ?? '';
      text = text.slice(0, at) + value + text.slice(at + BLANK.length);
      at = text.indexOf(BLANK, at + value.length);
    }
    return text === token.text ? token : { text, kind: token.kind };
  });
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
