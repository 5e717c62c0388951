import type { DtsError, DtsFault, Position } from './tree.ts';

const SPACE = /\s+/y;
const DIRECTIVE = /#[ \t]{0,8}(?:(?:include|define|undef|if|ifn?def|elif|else|endif|pragma|error)(?![\w,.+-])|$)/my;
const INCLUDE = /(?:#[ \t]{0,8}include|\/include\/)[ \t]{0,64}(?:["<]([^"<>\n]{1,300})[">])?[^\n]*/y;
const MOST_ERRORS = 100;

/** A cursor over devicetree source, which knows its line and collects the errors found on the way. */
export class Scanner {
  readonly code: string;
  readonly errors: DtsError[] = [];
  readonly includes: string[] = [];
  isOverlay = false;
  offset = 0;
  readonly #lineStarts = [0];

  constructor(code: string) {
    this.code = code;
    for (let end = code.indexOf('\n'); end !== -1; end = code.indexOf('\n', end + 1)) this.#lineStarts.push(end + 1);
  }

  /** Moves past space, comments and preprocessor lines, and gives the character there; empty at the end. */
  next(): string {
    for (;;) {
      const character = this.code.charAt(this.offset);
      const code = character.charCodeAt(0);
      if (code === 32) this.offset += 1;
      else if ((code < 32 || code > 126) && this.skip(SPACE)) continue;
      else if (character === '/' && this.code.startsWith('/*', this.offset)) this.#skipComment();
      else if (character === '/' && this.code.startsWith('//', this.offset)) this.skipLine();
      else if (character === '#' && this.sees(DIRECTIVE)) this.#skipDirective();
      else return character;
    }
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.code);
  }

  /** Moves past a sticky pattern, if it matches here. */
  skip(pattern: RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  /** Moves past a sticky pattern, and gives what it matched. */
  take(pattern: RegExp): string | undefined {
    const start = this.offset;
    return this.skip(pattern) ? this.since(start) : undefined;
  }

  /** Moves past `character`, if it is the next thing. */
  accept(character: string): boolean {
    if (this.next() !== character) return false;
    this.offset += 1;
    return true;
  }

  /** Moves past the line, if it includes a file, and notes the file's name. */
  takeInclude(): boolean {
    INCLUDE.lastIndex = this.offset;
    const found = INCLUDE.exec(this.code);
    if (found?.[1]) this.includes.push(found[1]);
    this.offset += found?.[0].length ?? 0;
    return found !== null;
  }

  since(start: number): string {
    return this.code.slice(start, this.offset);
  }

  skipLine(): void {
    const end = this.code.indexOf('\n', this.offset);
    this.offset = end === -1 ? this.code.length : end;
  }

  /** Moves past the parentheses that open here, or up to where their statement ends. */
  skipParentheses(): void {
    const start = this.offset;
    for (let depth = 0; this.code[start] === '('; ) {
      const character = this.code.charAt(this.offset);
      if (';{}'.includes(character)) {
        this.report('value', '"(" is never closed', start);
        return;
      }
      this.offset += 1;
      if (character === '(') depth += 1;
      if (character === ')' && --depth === 0) return;
    }
  }

  position(offset: number = this.offset): Position {
    let low = 0;
    let high = this.#lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#lineStarts[low] ?? 0) + 1 };
  }

  report(fault: DtsFault, message: string, place: number | Position = this.offset): void {
    if (this.errors.length === MOST_ERRORS) return;
    const { line, column } = typeof place === 'number' ? this.position(place) : place;
    this.errors.push({ line, column, fault, message });
  }

  #skipComment(): void {
    const end = this.code.indexOf('*/', this.offset + 2);
    if (end === -1) this.report('unclosed', 'a comment is never closed');
    this.offset = end === -1 ? this.code.length : end + 2;
  }

  #skipDirective(): void {
    if (!this.takeInclude()) this.skipLine();
    while (this.offset < this.code.length && this.code[this.offset - 1] === '\\') {
      this.offset += 1;
      this.skipLine();
    }
  }
}
