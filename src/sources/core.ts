import { filesIn } from '../files.ts';
import { remembered } from '../model/collections.ts';
import type { SourceDocument } from '../model/document.ts';
import { packageFile } from '../package-files.ts';
import { idOfPath } from './ids.ts';

const completed = new WeakMap<readonly SourceDocument[], SourceDocument[]>();
let summaries: SourceDocument[] | undefined;

/** Some documents, and after them Bindery's summary of each of dt-schema's core schemas that they lack. */
export function withCore(documents: readonly SourceDocument[]): SourceDocument[] {
  return remembered(completed, documents, () => {
    summaries ??= readSummaries();
    const named = new Set(documents.filter(({ format }) => format === 'yaml').flatMap(({ id }) => idsOfSchema(id)));
    return [...documents, ...summaries.filter(({ id }) => !named.has(id))];
  });
}

/** The ids by which a `$ref` may mean a schema. A checkout of dt-schema keeps its schemas in a folder below the top. */
export function idsOfSchema(id: string): string[] {
  const below = /(?:^|\/)schemas\/(.+)/.exec(id)?.[1];
  return below === undefined ? [id] : [id, below];
}

function readSummaries(): SourceDocument[] {
  return filesIn(packageFile('content/core')).map(([file, content]) => ({
    id: idOfPath(file),
    file,
    format: 'yaml',
    text: content.toString(),
    builtIn: true,
    root: -1,
    diagnostics: [],
  }));
}
