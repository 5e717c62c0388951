import { causeOf, type Diagnostic } from '../model/diagnostic.ts';
import { LIMITS } from '../model/limits.ts';

/** Why a file gave no document. */
export type Refusal = Omit<Diagnostic, 'line' | 'column'>;

function megabytes(bytes: number): string {
  return `${bytes / 1024 / 1024} MB`;
}

export const FILE_TOO_LARGE: Refusal = {
  severity: 'error',
  code: 'file-too-large',
  message: `the file is larger than the limit of ${megabytes(LIMITS.inputFileBytes)} for an input file`,
  hint: 'split it, or move it out of the bindings folder',
};

export const TOO_MANY_LINES: Refusal = {
  ...FILE_TOO_LARGE,
  message: `the file has more than the limit of a million lines, and is over the ${megabytes(LIMITS.bindingBytes)} for a binding`,
};

export const BINARY_FILE: Refusal = {
  severity: 'error',
  code: 'binary-file',
  message: 'the file is not text',
  hint: 'unpack it if it is compressed, or save it as plain text in UTF-8',
};

export const LINK_LEADS_OUTSIDE: Refusal = {
  severity: 'warning',
  code: 'symlink-outside-source',
  message: 'the symbolic link leads outside the source, and is not followed',
  hint: 'copy its target here, or name the target as a source of its own',
};

export const NO_BINDING: Refusal = {
  severity: 'warning',
  code: 'no-binding-in-file',
  message: 'the patch, mail or page adds or changes no binding',
  hint: 'bindings in a patch are the .txt and .yaml files below a folder named "bindings"',
};

/** For a document over the limit, named where its file may hold several. */
export function bindingTooLarge(path?: string): Refusal {
  const name = path === undefined ? 'the document' : `"${path}"`;
  return {
    severity: 'error',
    code: 'binding-too-large',
    message: `${name} is larger than the limit of ${megabytes(LIMITS.bindingBytes)} for a binding`,
    hint: 'split it into several bindings',
  };
}

/** For whatever the file system or git would not give. */
export function unreadableFile(error: unknown): Refusal {
  return {
    severity: 'error',
    code: 'unreadable-file',
    message: `the file cannot be read: ${causeOf(error)}`,
    hint: 'check that it exists and that you may read it',
  };
}
