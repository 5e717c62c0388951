import { join } from 'node:path';
import type { Binding } from '../model/binding.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import { documentOf } from './bindings.ts';
import type { Queries } from './queries.ts';

/** A binding's diagnostics, with the lines of its input file and a path that opens from the current folder. */
export function faultsOf(binding: Binding, catalog: Queries): FileDiagnostic[] {
  const document = documentOf(binding, catalog);
  const file = join(catalog.roots()[document?.root ?? 0]?.displayPath ?? '', binding.file);
  return binding.diagnostics.map((diagnostic) => ({
    file,
    ...diagnostic,
    line: document?.fileLines?.[diagnostic.line - 1] ?? diagnostic.line,
  }));
}
