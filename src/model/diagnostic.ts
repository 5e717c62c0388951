export type Severity = 'error' | 'warning' | 'info';

/** A fault in a document, with what to do about it. */
export interface Diagnostic {
  severity: Severity;
  /** Stable and kebab-case: users filter on it. */
  code: string;
  /** Counted from 1, in the document. */
  line: number;
  column?: number;
  message: string;
  hint: string;
}

/** A diagnostic placed in an input file, whose lines `line` now counts. */
export interface FileDiagnostic extends Diagnostic {
  file: string;
}

/** Wrong usage, or a source that cannot be used at all. Commands exit 2 on it. */
export class UsageError extends Error {
  readonly hint: string;

  constructor(message: string, hint: string) {
    super(message);
    this.name = 'UsageError';
    this.hint = hint;
  }
}

/** A diagnostic as compilers print one, with its hint on a second line. */
export function formatDiagnostic({ file, line, column, severity, message, code, hint }: FileDiagnostic): string {
  const place = column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
  return `${printable(`${place}: ${severity}: ${message} [${code}]`)}\n  hint: ${printable(hint)}`;
}

/** Text without the control characters that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** What went wrong, from anything thrown. */
export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Bindery itself failed on a document. */
export function unreadable(cause: string): Diagnostic {
  return {
    severity: 'error',
    code: 'unreadable-binding',
    line: 1,
    message: `the document could not be structured: ${cause}`,
    hint: 'its page shows it as plain text; please report this file to Bindery',
  };
}

/** Writes a fault to standard error. */
export function printFault(fault: FileDiagnostic): void {
  console.error(formatDiagnostic(fault));
}
