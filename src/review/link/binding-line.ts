import { posix, resolve } from 'node:path';
import { type Addresses, fragment, lineAnchor, TWIN_SOURCE_QUERY } from '../../catalog/addresses.ts';
import type { SourceDocument, Tree } from '../../model/document.ts';
import { allNodes } from '../../model/walk.ts';
import type { Library } from '../library.ts';
import { type Answer, citeRow } from './answer.ts';
import { suggestion } from './near.ts';
import { rowAtLine } from './row-at-line.ts';

/** The link for lines of a binding's file: the row or node that a single line belongs to, or else the source view. */
export function linkBindingLines(file: string, first: number, last: number, library: Library, site: Addresses): Answer {
  const documents = documentsIn(file, library.tree);
  if (documents.length === 0) {
    const names = library.tree.documents.map((each) => posix.basename(each.file));
    const near = suggestion(posix.basename(file), names);
    const hint = near ?? 'name the sources that hold it; a board file ends in .dts, .dtsi or .dtso';
    return { problem: `"${file}" is not among the bindings`, hint };
  }
  const document = documents.find((each) => lineIn(each, first) !== undefined);
  const [start, end] = document ? [lineIn(document, first), lineIn(document, last)] : [];
  const bindings = library.bindingsOf(document ? [document.id] : []);
  const binding = bindings.find(({ format }) => format === document?.format);
  if (!document || !binding || start === undefined || end === undefined) {
    const line = start === undefined ? first : last;
    return {
      problem: `line ${line} of "${file}" is in no binding`,
      hint: 'lines are counted from 1, in the whole file',
    };
  }

  const { id } = binding;
  const lines = document.text.split('\n');
  const row = start === end ? rowAtLine(binding, lines, start) : undefined;
  if (row) return citeRow(row, site.binding(id, row.anchor), id);
  const node = allNodes(binding.nodes).find(({ role, line }) => role !== 'main' && line === start && line === end);
  if (node?.name) {
    const { name, anchor, presence, description } = node;
    return { url: site.binding(id, anchor), name, context: id, presence, description };
  }
  const name = `${document.path ?? id}:${start === end ? start : `${start}-${end}`}`;
  // Where a schema shares the page, the source view shows that unless it is asked for the text.
  const query = binding !== bindings[0] ? TWIN_SOURCE_QUERY : '';
  const url = site.binding(id) + query + fragment(lineAnchor(start, end));
  return { url, name, description: lines.slice(start - 1, end).join('\n') };
}

/** The documents of a file, named from the current folder, the bindings folder, or the top of any tree. */
function documentsIn(file: string, { documents, roots }: Tree): SourceDocument[] {
  const absolute = resolve(file);
  const folders = roots.map(({ displayPath }) => resolve(displayPath));
  const namesakes = documents.filter((each) => posix.basename(each.file) === posix.basename(file));
  const onDisk = namesakes.filter((each) => resolve(folders[each.root] ?? '', each.file) === absolute);
  if (onDisk.length > 0) return onDisk;
  const path = posix.normalize(file);
  return namesakes.filter((each) => path === each.file || `/${path}`.endsWith(`/bindings/${each.file}`));
}

/** A line of the input file as the document counts it. */
function lineIn({ text, fileLines }: SourceDocument, line: number): number | undefined {
  if (fileLines) return fileLines.indexOf(line) + 1 || undefined;
  return line >= 1 && line <= text.replace(/\n$/, '').split('\n').length ? line : undefined;
}
