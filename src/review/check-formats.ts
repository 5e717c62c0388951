import { createHash } from 'node:crypto';
import { type FileDiagnostic, formatDiagnostic, printable, type Severity } from '../model/diagnostic.ts';

const GITHUB_COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice' };
const GITLAB_SEVERITIES: Record<Severity, string> = { error: 'major', warning: 'minor', info: 'info' };

/** The reports of `bindery check`, by the name that `--format` takes. */
export const CHECK_FORMATS = {
  text: (faults) => faults.map((fault) => `${formatDiagnostic(fault)}\n`).join(''),
  json: asJson,
  github: (faults) => faults.map(annotation).join(''),
  gitlab: (faults) => asJson(codeQualityIssues(faults)),
} satisfies Record<string, (faults: readonly FileDiagnostic[]) => string>;

export type CheckFormat = keyof typeof CHECK_FORMATS;

function asJson(values: readonly unknown[]): string {
  return `${JSON.stringify(values, null, 2)}\n`;
}

function annotation({ severity, file, line, column, code, message, hint }: FileDiagnostic): string {
  const place = `file=${file.replace(/[%,:\p{Cc}]/gu, encodeURIComponent)},line=${line}${column ? `,col=${column}` : ''}`;
  const text = `${printable(message)}\nhint: ${printable(hint)}`.replace(/[%\n]/g, encodeURIComponent);
  return `::${GITHUB_COMMANDS[severity]} ${place},title=${code}::${text}\n`;
}

/** A fingerprint leaves the line out, so that a fault that only moved is not reported as new. */
function codeQualityIssues(faults: readonly FileDiagnostic[]): object[] {
  const occurrences = new Map<string, number>();
  return faults.map(({ severity, file, line, code, message, hint }) => {
    const identity = JSON.stringify([file, code, message]);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return {
      description: printable(`${message} (hint: ${hint})`),
      check_name: code,
      fingerprint: createHash('sha256').update(`${identity}${occurrence}`).digest('hex'),
      severity: GITLAB_SEVERITIES[severity],
      location: { path: file, lines: { begin: line } },
    };
  });
}
