import { remembered } from '../../model/collections.ts';
import type { FileDiagnostic } from '../../model/diagnostic.ts';
import { LIMITS } from '../../model/limits.ts';
import { counted, quoted } from '../../model/wording.ts';
import { evaluate } from '../expression.ts';
import { type SourceLine, sourceLines } from './lines.ts';
import { Macros, PreprocessorError } from './macros.ts';

export interface SourceFile {
  /** What messages call it. */
  name: string;
  text: string;
}

/** Finds the file that another includes, if it may be read. */
export type FindInclude<File extends SourceFile> = (name: string, from: File) => Promise<File | undefined>;

export type FileLine = Pick<FileDiagnostic, 'file' | 'line'>;

/** A board file as dtc gets it. Where some of it is not known, the code has `...`. */
export interface Preprocessed {
  code: string;
  /** Where each line of the code comes from. */
  places: FileLine[];
  /** What could not be followed; and last, as an error, what put an end to it. */
  diagnostics: FileDiagnostic[];
}

/** An `#if` with its branches. Where its test cannot be judged, none of them is taken. */
interface Conditional {
  state: 'taking' | 'waiting' | 'done' | 'unknown';
  line: number;
}

const linesByFile = new WeakMap<SourceFile, SourceLine[]>();

/**
 * Carries out includes, conditionals and macros, as the kernel has the C preprocessor do before dtc. The branches around
 * `wantedLine` of the top file are taken whatever their tests say.
 */
export async function preprocess<File extends SourceFile>(
  top: File,
  find: FindInclude<File>,
  wantedLine = 0,
): Promise<Preprocessed> {
  const macros = new Macros();
  const forced = branchesAround(linesOf(top), wantedLine);
  const code: string[] = [];
  const places: FileLine[] = [];
  const diagnostics: FileDiagnostic[] = [];
  let at: FileLine = { file: top.name, line: 1 };
  let [includes, characters, isIncludeMissing] = [0, 0, false];

  function emit(text: string, place: FileLine): void {
    code.push(text);
    places.push(place);
  }

  function note(code: string, message: string, hint: string): void {
    diagnostics.push({ ...at, severity: 'info', code, message, hint });
  }

  async function read(file: File, includers: readonly File[]): Promise<void> {
    characters += file.text.length;
    if (characters > LIMITS.boardCharacters)
      throw new PreprocessorError(
        `with its includes the board is over ${LIMITS.boardCharacters >> 20} MB`,
        'look for a file that is included many times',
      );
    const lines = linesOf(file);
    const open: Conditional[] = [];
    let index = 0;
    const nextLine = (): string | undefined =>
      lines[index + 1]?.directive === undefined ? lines[++index]?.text : undefined;
    for (; index < lines.length; index++) {
      const { text, line, directive } = lines[index] as SourceLine;
      const place = { file: file.name, line };
      at = place;
      const state = open.at(-1)?.state ?? 'taking';
      if (directive !== undefined && /^(?:if|el|endif)/.test(directive))
        branch(open, lines[index] as SourceLine, lines[index + 1]);
      else if (state === 'unknown' && (directive ?? 'include') === 'include' && code.at(-1) !== '...')
        emit('...', place);
      else if (state !== 'taking') continue;
      else if (directive === undefined) emit(macros.expand(text, nextLine), place);
      else if (directive === 'include') await include(text, [...includers, file]);
      else if (directive === 'define') macros.define(text);
      else if (directive === 'undef') macros.undefine(text);
      else if (directive === 'error' && !isIncludeMissing)
        throw new PreprocessorError(`#error ${text}`, 'define what the file asks for before it is included');
    }
    const unclosed = open.at(-1);
    if (!unclosed) return;
    at = { file: file.name, line: unclosed.line };
    throw new PreprocessorError('this "#if" is never closed', 'add its #endif');
  }

  function branch(open: Conditional[], current: SourceLine, next: SourceLine | undefined): void {
    const { directive = '', line } = current;
    const last = open.at(-1);
    if (directive.startsWith('if')) {
      const outer = last?.state ?? 'taking';
      open.push({ state: outer === 'taking' ? stateOf(current, next) : outer === 'unknown' ? outer : 'done', line });
    } else if (!last) throw new PreprocessorError(`"#${directive}" has no "#if"`, 'remove it, or add the #if');
    else if (directive === 'endif') open.pop();
    else if (last.state === 'taking') last.state = 'done';
    else if (last.state === 'waiting') last.state = directive === 'else' ? 'taking' : stateOf(current, next);
  }

  function stateOf(current: SourceLine, next: SourceLine | undefined): Conditional['state'] {
    const { directive, text } = current;
    if (forced.has(current)) return forced.get(current) ? 'taking' : 'waiting';
    const isGuard = directive === 'ifndef' && next?.directive === 'define' && next.text.split(/\s/, 1)[0] === text;
    const test =
      directive === 'ifdef' || directive === 'ifndef' ? `${directive === 'ifdef' ? '' : '!'}defined ${text}` : text;
    const undefinedNames: string[] = [];
    const answered = test.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, inside, bare) => {
      if (!macros.has(inside ?? bare)) undefinedNames.push(inside ?? bare);
      return String(Number(macros.has(inside ?? bare)));
    });
    const plain = macros.expand(answered).replace(/\b[A-Za-z_]\w*/g, (name) => {
      undefinedNames.push(name);
      return '0';
    });
    const [unknown] = isIncludeMissing && !isGuard ? undefinedNames : [];
    if (unknown !== undefined) {
      const message = `${quoted(unknown)} may be defined in a file that was not found, so no branch of this test is judged`;
      note('unresolved-macro', message, 'name the tree that has the missing file as a source');
      return 'unknown';
    }
    const value = evaluate(plain);
    if (value === undefined)
      throw new PreprocessorError(`${quoted(text)} is no test that "#if" can make`, 'write an integer expression');
    return value ? 'taking' : 'waiting';
  }

  async function include(written: string, includers: readonly File[]): Promise<void> {
    const name = /^(?:"([^"]+)"|<([^>]+)>)/
      .exec(/^["<]/.test(written) ? written : macros.expand(written))?.[0]
      .slice(1, -1);
    if (includers.length > LIMITS.includeDepth || ++includes > LIMITS.includes) {
      const limit =
        includes > LIMITS.includes
          ? `number more than ${counted(LIMITS.includes, 'file')}`
          : `are nested more than ${LIMITS.includeDepth} deep`;
      throw new PreprocessorError(`includes ${limit}`, `look for a cycle through ${quoted(name ?? written)}`);
    }
    const found = name === undefined ? undefined : await find(name, includers.at(-1) as File);
    if (found) return read(found, includers);
    isIncludeMissing = true;
    const isHeader = name?.endsWith('.h');
    const loss = isHeader
      ? 'values that use its macros are not judged'
      : 'no node that it may add to is said to lack anything';
    const hint = "name the tree that has it as a source; only the sources and the board's own folder are read";
    note('unresolved-include', `${quoted(name ?? written)} was not found, so ${loss}`, hint);
    if (!isHeader) emit('...', at);
  }

  macros.define('__DTS__ 1');
  try {
    await read(top, []);
  } catch (error) {
    if (!(error instanceof PreprocessorError)) throw error;
    diagnostics.push({ ...at, severity: 'error', code: 'board-syntax', message: error.message, hint: error.hint });
  }
  return { code: code.join('\n'), places, diagnostics };
}

function linesOf(file: SourceFile): SourceLine[] {
  return remembered(linesByFile, file, () => sourceLines(file.text));
}

/** For each test on the way to a line: whether it has to hold for that line to be read. */
function branchesAround(lines: readonly SourceLine[], wanted: number): Map<SourceLine, boolean> {
  const open: SourceLine[][] = [];
  for (const each of lines.filter(({ line, directive }) => directive !== undefined && line < wanted)) {
    if (each.directive?.startsWith('if')) open.push([each]);
    else if (each.directive?.startsWith('el')) open.at(-1)?.push(each);
    else if (each.directive === 'endif') open.pop();
  }
  return new Map(open.flatMap((tests) => tests.map((test) => [test, test === tests.at(-1)] as const)));
}
