import { LIMITS } from '../../model/limits.ts';
import { counted, quoted } from '../../model/wording.ts';

/** A fault that ends the preprocessing of a board. */
export class PreprocessorError extends Error {
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.hint = hint;
  }
}

interface Macro {
  /** Left out where it takes no arguments. */
  parameters?: string[];
  isVariadic: boolean;
  body: string;
}

/** Among the tokens that are still to be read, marks where those of a macro end. */
type Pending = string | { ends: string };

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|'(?:\\.|[^'\\])'|\d[\w.]*|[A-Za-z_]\w*|##|\s+|./gs;
const WORD = /\b[A-Za-z_]\w*/g;
const DEFINITION = /^([A-Za-z_]\w*)(?:\(([^()]*)\))?(.*)$/s;
/** Stands before a macro's name inside its own expansion, where it is never expanded again. */
const SPENT = '\0';
const RUNAWAY_HINT = 'look for macros that multiply one another';

/** The macros of one board, as the C preprocessor has them. */
export class Macros {
  readonly #defined = new Map<string, Macro>();
  readonly #expanding = new Set<string>();
  #tokens = 0;

  has(name: string): boolean {
    return this.#defined.has(name);
  }

  /** Takes what follows `#define`. */
  define(definition: string): void {
    const [, name, list, body = ''] = DEFINITION.exec(definition) ?? [];
    if (name === undefined) throw new PreprocessorError('"#define" names no macro', 'write #define NAME value');
    const written = list?.trim()
      ? list.split(',').map((parameter) => parameter.trim())
      : list === undefined
        ? undefined
        : [];
    const parameters = written?.map((parameter) => parameter.replace(/\s*\.\.\.$/, '') || '__VA_ARGS__');
    this.#defined.set(name, { parameters, isVariadic: list?.includes('...') ?? false, body: body.trim() });
  }

  undefine(name: string): void {
    this.#defined.delete(name);
  }

  /** A line with its macros expanded. `nextLine` gives more text where arguments run on. */
  expand(line: string, nextLine: () => string | undefined = () => undefined): string {
    if (!line.match(WORD)?.some((word) => this.#defined.has(word))) return line;
    const tokens = this.#expandAll(tokensOf(line), nextLine, 0).map((token) => token.replace(SPENT, ''));
    // Two words that meet only through a macro stay two.
    return tokens
      .map((token, at) => (/^\w/.test(token) && /\w$/.test(tokens[at - 1] ?? '') ? ` ${token}` : token))
      .join('');
  }

  #expandAll(tokens: string[], nextLine: () => string | undefined, depth: number): string[] {
    if (depth > LIMITS.nestingDepth)
      throw new PreprocessorError(`macros are nested more than ${LIMITS.nestingDepth} deep`, RUNAWAY_HINT);
    const pending: Pending[] = tokens.toReversed();
    const take = (mayReadOn: boolean): string | undefined => {
      for (;;) {
        const next = pending.pop();
        if (typeof next === 'string') return next;
        const line = next || !mayReadOn ? undefined : nextLine();
        if (next) this.#expanding.delete(next.ends);
        else if (line === undefined) return undefined;
        else for (const token of tokensOf(` ${line}`).reverse()) pending.push(token);
      }
    };
    const done: string[] = [];
    for (let token = take(false); token !== undefined; token = take(false)) {
      const macro = this.#defined.get(token);
      if (!macro || this.#expanding.has(token)) {
        done.push(macro ? SPENT + token : token);
        continue;
      }
      let next = macro.parameters && take(true);
      while (next?.trim() === '') next = take(true);
      if (macro.parameters && next !== '(') {
        done.push(token);
        if (next !== undefined) pending.push(next, ' ');
        continue;
      }
      const body = this.#substituted(macro, macro.parameters ? this.#arguments(token, macro, take) : [], depth);
      this.#expanding.add(token);
      pending.push({ ends: token });
      for (const each of body.reverse()) pending.push(each);
    }
    return done;
  }

  #arguments(
    name: string,
    { parameters = [], isVariadic }: Macro,
    take: (mayReadOn: boolean) => string | undefined,
  ): string[][] {
    const given: string[][] = [[]];
    for (let open = 0; ; ) {
      const token = take(true);
      if (token === undefined)
        throw new PreprocessorError(`the arguments of ${quoted(name)} never end`, 'add the ")" that is missing');
      if (token === ')' && open === 0) break;
      open += Number(token === '(') - Number(token === ')');
      if (token === ',' && open === 0 && !(isVariadic && given.length === parameters.length)) given.push([]);
      else given.at(-1)?.push(token);
      this.#spend(1);
    }
    const trimmed = given.map((tokens) =>
      tokens.slice(Math.max(tokens.findIndex(isSolid), 0), tokens.findLastIndex(isSolid) + 1),
    );
    const count = parameters.length === 0 && trimmed[0]?.length === 0 ? given.length - 1 : given.length;
    if (count === parameters.length || (isVariadic && count === parameters.length - 1)) return trimmed;
    throw new PreprocessorError(
      `${quoted(name)} takes ${counted(parameters.length, 'argument')}, and is given ${count}`,
      'compare the call with its #define',
    );
  }

  /** The body with its parameters replaced, and its `#` and `##` carried out. */
  #substituted({ parameters = [], body }: Macro, given: string[][], depth: number): string[] {
    const written = tokensOf(body).filter(
      (token, at, all) => isSolid(token) || (all[at - 1] !== '##' && all[at + 1] !== '##'),
    );
    const result: string[] = [];
    written.forEach((token, at) => {
      if (token === '##') return;
      const index = parameters.indexOf(token);
      const argument = index < 0 ? undefined : (given[index] ?? []);
      const isPasted = written[at - 1] === '##';
      let tokens = argument ?? [token];
      if (argument && written[at - 1] === '#') tokens = [JSON.stringify(argument.join('')).replaceAll('\\u0000', '')];
      else if (argument && !isPasted && written[at + 1] !== '##')
        tokens = this.#expandAll(argument, () => undefined, depth + 1);
      if (argument && written[at - 1] === '#') result.pop();
      const [first = '', ...others] = tokens;
      const start = isPasted ? tokensOf(`${result.pop() ?? ''}${first}`.replaceAll(SPENT, '')) : [first];
      for (const each of [...start, ...others]) result.push(each);
      this.#spend(tokens.reduce((sum, { length }) => sum + 1 + length / 8, start.join('').length / 8));
    });
    return result.filter(Boolean);
  }

  #spend(tokens: number): void {
    this.#tokens += tokens;
    if (this.#tokens <= LIMITS.macroTokens) return;
    throw new PreprocessorError(`macros expand to more than ${counted(LIMITS.macroTokens, 'token')}`, RUNAWAY_HINT);
  }
}

function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

function isSolid(token: string): boolean {
  return token.trim() !== '';
}
