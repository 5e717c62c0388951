import { isAbsolute, relative, sep } from 'node:path';
import { documentOf } from '../catalog/bindings.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { faultsOf } from '../catalog/faults.ts';
import { type Queries, queriesOf } from '../catalog/queries.ts';
import { checkedBindingsOf } from '../checks/check.ts';
import type { Binding } from '../model/binding.ts';
import type { Diagnostic, FileDiagnostic } from '../model/diagnostic.ts';
import type { Tree } from '../model/document.ts';
import { allProperties } from '../model/walk.ts';
import { counted } from '../model/wording.ts';
import { isBoardFile } from '../sources/file-names.ts';
import type { CheckFormat } from './check-formats.ts';

/** Said of a board file in place of any faults, since it reads as a text binding that states nothing. */
export const BOARD_FILE: Diagnostic = {
  severity: 'warning',
  code: 'board-file',
  line: 1,
  message: 'this is a board file and not a binding, so it was not checked',
  hint: 'run "bindery annotate" on it, which holds its nodes against their bindings',
};

/** A catalog's faults, each with its file named as the reader of that format expects. */
export function faultsFor(format: CheckFormat, catalog: Catalog): FileDiagnostic[] {
  const queries = queriesOf(catalog);
  const findings = [
    ...checkedBindingsOf(catalog).flatMap((binding) =>
      faultsOf(isBoard(binding, queries) ? { ...binding, diagnostics: [BOARD_FILE] } : binding, queries).map((fault) =>
        format === 'json' ? { ...fault, file: binding.file } : fault,
      ),
    ),
  ];
  if (format === 'json') return [...refusalsAsParsed(catalog.tree), ...findings];
  const faults = [...catalog.tree.diagnostics, ...findings];
  return format === 'text' ? faults : faults.map((fault) => ({ ...fault, file: fromCheckout(fault.file) }));
}

/** Standard input has no name to tell by. */
function isBoard(binding: Binding, catalog: Queries): boolean {
  if (binding.file !== '-') return isBoardFile(binding.file);
  return allProperties(binding).length === 0 && /^\/dts-v1\/;/m.test(documentOf(binding, catalog)?.text ?? '');
}

/** The last line of a text report. */
export function summaryOf(faults: readonly FileDiagnostic[], bindings: number): string {
  return `${counted(bindings, 'binding')} checked: ${severitiesIn(faults) || 'no faults'}`;
}

/** "1 error, 2 warnings". */
export function severitiesIn(faults: readonly FileDiagnostic[]): string {
  const bySeverity = Map.groupBy(faults, ({ severity }) => severity);
  const counts = (['error', 'warning', 'info'] as const).flatMap((severity) => {
    const found = bySeverity.get(severity);
    return found ? [counted(found.length, severity === 'info' ? 'note' : severity)] : [];
  });
  return counts.join(', ');
}

/** With `file` relative to the bindings folder, as `bindery parse` prints it. */
function refusalsAsParsed({ roots, diagnostics }: Tree): FileDiagnostic[] {
  const folders = roots.map(({ displayPath }) => `${displayPath}/`);
  return diagnostics.map(({ file, ...fault }) => ({
    file: file.slice(folders.find((folder) => file.startsWith(folder))?.length),
    ...fault,
  }));
}

/** A forge knows a file by its path from the top of the checkout, which is where a job runs. */
export function fromCheckout(file: string): string {
  const path = isAbsolute(file) ? relative(process.cwd(), file) : file;
  return (path.startsWith(`..${sep}`) ? file : path).replaceAll(sep, '/');
}
