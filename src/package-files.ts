// This file is one folder below the top of the package, as are the compiled files that it becomes a part of.
import { fileURLToPath } from 'node:url';

const TOP = new URL('..', import.meta.url);

/** The absolute path of one of the package's own files. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(path, TOP));
}
