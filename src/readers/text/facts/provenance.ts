import type { Property, Section } from '../../../model/binding.ts';
import { type Source, type Sources, sourceAt } from '../../../model/source.ts';
import { countLines } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';

const WORDED = ['description', 'default', 'range', 'values', 'items', 'count', 'constraints'] as const;

/** The sources of what was read from a row's own words. An inferred type comes from the example that shows it. */
export function wordSources(row: Property, words: Source, { file, settings }: Evidence): Sources {
  const sources: Sources = {};
  const shown = row.typeFrom === 'inferred' ? settings.get(row.name)?.[0] : undefined;
  if (shown) sources.type = [sourceAt(file, shown.line, shown.endLine)];
  else if (row.typeFrom === 'stated' || row.typeText) sources.type = [words];
  for (const fact of WORDED) if (row[fact] !== undefined) sources[fact] = [words];
  return sources;
}

/** Where a note is. */
export function noteSource({ text, line }: Section, file: string): Source {
  return sourceAt(file, line, line + countLines(text));
}
