import type { Built } from '../build/build-site.ts';
import { ownPages } from '../catalog/listings.ts';
import { countOwn } from '../catalog/overview.ts';
import { type FileDiagnostic, formatDiagnostic } from '../model/diagnostic.ts';
import { counted } from '../model/wording.ts';

const MOST_WARNINGS_SHOWN = 10;

/** What a build says when it is done: the faults, the counts, the times, and where to look. */
export function buildSummary(
  { site, faults: found }: Built,
  sources: string[],
  out: string,
  seconds: ReadonlyMap<string, number>,
): string {
  const versions = site.versions.map((version) => ({
    ...version,
    faults: [...version.catalog.tree.diagnostics, ...(found.get(version) ?? [])],
  }));
  const faults = versions.flatMap((version) => version.faults);
  const refusals = versions.flatMap(({ catalog }) => catalog.tree.diagnostics);
  const warnings = faults.filter(({ severity }) => severity === 'warning');
  const isShown = (fault: FileDiagnostic): boolean =>
    fault.severity === 'error' ||
    refusals.includes(fault) ||
    (fault.severity === 'warning' && warnings.length <= MOST_WARNINGS_SHOWN);
  const shown = faults.filter(isShown);
  const counts = versions.map(({ name, catalog, faults: own }) => {
    const parts = [
      counted(ownPages(catalog).length, 'binding'),
      counted(countOwn(catalog.claims), 'compatible'),
      counted(own.length, 'fault'),
    ];
    return `${name === undefined ? '' : `${name}: `}${parts.join(', ')}`;
  });
  const stages = Array.from(seconds, ([stage, time]) => `${stage} ${time.toFixed(1)}`);
  return [
    ...shown.map(formatDiagnostic),
    ...counts,
    ...(shown.length < faults.length
      ? [`  each fault is on its page; to list them: bindery check ${sources.join(' ')}`]
      : []),
    `Built in ${(performance.now() / 1000).toFixed(1)} s (${stages.join(', ')})`,
    `The site is in ${out}; to look at it: bindery preview ${out}`,
  ].join('\n');
}
