import { type FileDiagnostic, formatDiagnostic, printable } from '../../model/diagnostic.ts';
import { counted } from '../../model/wording.ts';
import { fromCheckout, severitiesIn } from '../check-faults.ts';
import { CHECK_FORMATS } from '../check-formats.ts';
import { markdownCode, markdownLink, markdownText } from '../markdown.ts';
import type { AnnotatedNode } from './annotate.ts';

/** One FILE, annotated. */
export interface Annotation {
  name: string;
  nodes: AnnotatedNode[];
  /** What could not be followed in reading it. */
  diagnostics: FileDiagnostic[];
}

export type AnnotateFormat = 'text' | 'json' | 'markdown' | 'github' | 'gitlab';
type Remark = FileDiagnostic & { url?: string };

/** The report on some boards. With `listsNodes`, a text also has each node with its links and what was not judged. */
export function formatAnnotations(
  boards: readonly Annotation[],
  format: Exclude<AnnotateFormat, 'json'>,
  listsNodes: boolean,
): string {
  const remarks = remarksOn(boards);
  if (format === 'markdown')
    return `${[...remarksInMarkdown(remarks), ...boards.flatMap(nodesInMarkdown)].join('\n')}\n`;
  if (format !== 'text')
    return CHECK_FORMATS[format](
      remarks.map(({ url, file, hint, ...rest }) => ({
        ...rest,
        file: fromCheckout(file),
        hint: url ? `${hint}; see ${url}` : hint,
      })),
    );
  const listing = listsNodes ? boards.flatMap(({ nodes }) => nodes.flatMap(nodeInText)) : [];
  const lines = remarks.map(
    (remark) => formatDiagnostic(remark) + (remark.url ? `\n  see: ${printable(remark.url)}` : ''),
  );
  return [...listing, ...lines].map((line) => `${line}\n`).join('');
}

/** The findings and the notes on some boards. Boards share their includes, so what is said of one line is said once. */
export function remarksOn(boards: readonly Annotation[]): Remark[] {
  const all = boards.flatMap(({ nodes, diagnostics }): Remark[] => [
    ...diagnostics,
    ...nodes.flatMap(({ findings }) => findings),
  ]);
  return [...new Map(all.map((each) => [`${each.file}:${each.line} ${each.message}`, each])).values()];
}

/** The last lines of a report. */
export function summaryOfBoards(boards: readonly Annotation[], isListed: boolean): string {
  const nodes = boards.flatMap((board) => board.nodes);
  const partly = nodes.filter(({ unjudged }) => unjudged.length > 0).length;
  const counts = `${counted(nodes.length, 'node')} checked: ${severitiesIn(remarksOn(boards)) || 'no faults'}`;
  if (partly === 0) return counts;
  return `${counts}\n${counted(partly, 'node')} could not be judged in full${isListed ? '' : '; --nodes says why'}`;
}

function nodeInText({ path, file, line, binding, url, properties, unjudged }: AnnotatedNode): string[] {
  return [
    `${file}:${line}: ${path}${binding ? ` (${binding}) ${url}` : ''}`,
    ...properties.map((each) => `  ${each.name}${each.url ? ` (${each.presence}) ${each.url}` : ''}`),
    ...unjudged.map((sentence) => `  not judged: ${sentence}`),
  ].map(printable);
}

function remarksInMarkdown(remarks: readonly Remark[]): string[] {
  const items = remarks.map(({ severity, file, line, message, hint, code, url }) => {
    const place = markdownCode(`${file}:${line}`);
    return `- **${severity}** at ${place}: ${markdownText(message)} (${url ? markdownLink(code, url) : markdownCode(code)}). Hint: ${markdownText(hint)}`;
  });
  return ['## Findings', '', ...(items.length > 0 ? items : ['None.'])];
}

/** Only the nodes that the file itself writes to are listed. */
function nodesInMarkdown({ name, nodes }: Annotation): string[] {
  const linked = (label: string, url: string | undefined): string =>
    url ? markdownLink(label, url) : markdownCode(label);
  const items = nodes.flatMap(({ path, url, file, properties, unjudged }) => {
    const own = properties.filter((property) => property.file === name).map((each) => linked(each.name, each.url));
    if (own.length === 0 && file !== name) return [];
    return [
      `- ${linked(path, url)}${own.length > 0 ? `: ${own.join(', ')}` : ''}`,
      ...unjudged.map((sentence) => `  - ${markdownText(sentence)}`),
    ];
  });
  return items.length > 0 ? ['', `## Nodes of ${markdownCode(name)}`, '', ...items] : [];
}
