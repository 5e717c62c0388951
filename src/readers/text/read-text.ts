import type { Binding } from '../../model/binding.ts';
import type { SourceDocument } from '../../model/document.ts';
import { allNodes } from '../../model/walk.ts';
import { toLines } from '../../prose/lines.ts';
import { addCases } from './cases.ts';
import { compatiblesIn } from './compatibles/compatibles.ts';
import { evidenceOf } from './evidence.ts';
import { adoptPinLists } from './facts/pins.ts';
import { adoptRemarks } from './facts/remarks.ts';
import { toBlocks } from './layout/blocks.ts';
import { findCode } from './layout/code.ts';
import { takeLicense, takeTitle } from './layout/title.ts';
import { outlineOf } from './outline/outline.ts';
import { passagesOf } from './passages.ts';
import { isPointer, referencesIn, sendsElsewhere } from './references.ts';

/** Reads a free-form text binding. What cannot be structured stays in the binding as prose. */
export function readText({ id, file, path, partial, text, diagnostics }: SourceDocument): Binding {
  const { license, rest: lines } = takeLicense(toLines(text));
  const spans = findCode(lines);
  const code = spans.map(({ start, end }) => lines.slice(start, end));
  const evidence = evidenceOf(path ?? file, code);
  const blocks = toBlocks(lines, spans, evidence);
  const { title, rest } = takeTitle(blocks, partial ?? false);
  const { description, nodes, sections, examples } = outlineOf(rest, evidence);
  const passages = passagesOf(blocks);
  const references = referencesIn(lines);
  const everyNode = allNodes(nodes);
  const isOpen = passages.some(sendsElsewhere);
  for (const node of everyNode) {
    adoptPinLists(node, evidence.file);
    adoptRemarks(node, evidence);
    if (isOpen) node.open = true;
    for (const each of [node, ...node.properties])
      if (each.condition) each.conditions = [{ kind: 'prose', text: each.condition }];
  }
  const binding: Binding = {
    id,
    file,
    ...(path !== undefined && { path }),
    format: 'text',
    ...(partial && { partial }),
    ...(title && { title }),
    ...(description && { description }),
    ...(license && { license }),
    ...(nodes.length === 0 && !partial && isPointer(text) && { pointer: true }),
    compatibles: compatiblesIn({ lines, nodes: everyNode, passages, evidence, partial: partial ?? false }),
    nodes,
    ...(sections.length > 0 && { sections }),
    examples,
    ...(references.length > 0 && { references }),
    diagnostics: [...diagnostics],
  };
  addCases(binding);
  return binding;
}
