import { isAbsolute, relative, sep } from 'node:path';
import type { Catalog } from '../catalog/catalog.ts';
import { faultsOf } from '../catalog/faults.ts';
import { queriesOf } from '../catalog/queries.ts';
import { checkedBindingsOf } from '../checks/check.ts';
import type { FileDiagnostic } from '../model/diagnostic.ts';
import type { Tree } from '../model/document.ts';
import { counted } from '../model/wording.ts';
import type { CheckFormat } from './check-formats.ts';

/** A catalog's faults, each with its file named as the reader of that format expects. */
export function faultsFor(format: CheckFormat, catalog: Catalog): FileDiagnostic[] {
  const queries = queriesOf(catalog);
  const findings = [
    ...checkedBindingsOf(catalog).flatMap((binding) =>
      faultsOf(binding, queries).map((fault) => (format === 'json' ? { ...fault, file: binding.file } : fault)),
    ),
  ];
  if (format === 'json') return [...refusalsAsParsed(catalog.tree), ...findings];
  const faults = [...catalog.tree.diagnostics, ...findings];
  return format === 'text' ? faults : faults.map((fault) => ({ ...fault, file: fromCheckout(fault.file) }));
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
