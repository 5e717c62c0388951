import type { Example, Section } from '../../../model/binding.ts';
import type { Prose } from '../../../model/values/shape.ts';
import { isRule } from '../../../prose/line-signs.ts';
import { type Line, marginOf, proseOf } from '../../../prose/lines.ts';
import type { TextBlock } from '../layout/blocks.ts';
import { codeOf } from '../layout/code.ts';
import { isExampleLabel, withoutMarks } from '../layout/headings.ts';
import { isHeadline, wordsOf } from './leads.ts';

/** Blocks outside any list, sorted into what a page shows. */
interface Loose {
  /** What comes before the first heading or example, and so goes with whatever stood before it. */
  opening: TextBlock[];
  sections: Section[];
  examples: Example[];
}

const NEXT_CASE = /^(?:Case|Scenario|Variant|Option) \w+|^\(?(?:\d+|[a-z])[.)] /;

/** Paragraphs as one text. Headings among them become lines of it. */
export function proseOfBlocks(blocks: readonly TextBlock[]): Prose {
  const margin = marginOf(blocks.flatMap(({ lines }) => lines));
  return blocks
    .map((block) => (block.kind === 'heading' ? block.text : proseOf(withoutLoneRule(block.lines), margin)))
    .filter((text) => text !== '')
    .join('\n\n');
}

/** Paragraphs as an untitled section, if they have any text. */
export function sectionsOf(blocks: readonly TextBlock[], title?: TextBlock): Section[] {
  const text = proseOfBlocks(blocks);
  const first = title ?? blocks[0];
  if (!first || (!text && !title)) return [];
  return [{ ...(title && { title: wordsOf(title) }), text, line: first.lines[0].number }];
}

/** Sorts blocks into examples, each with its title and description, and sections. */
export function sortLoose(blocks: readonly TextBlock[]): Loose {
  const loose: Loose = { opening: [], sections: [], examples: [] };
  let pending: TextBlock[] = [];
  for (const block of blocks) {
    if (block.kind !== 'code') {
      pending.push(block);
      continue;
    }
    const start = exampleStart(pending, loose.examples.length > 0);
    addProse(loose, pending.slice(0, start));
    loose.examples.push(exampleOf(pending.slice(start), block.lines));
    pending = [];
  }
  addProse(loose, pending);
  return loose;
}

function addProse(loose: Loose, blocks: readonly TextBlock[]): void {
  const groups: { title?: TextBlock; blocks: TextBlock[] }[] = [{ blocks: [] }];
  for (const [index, block] of blocks.entries()) {
    const isTitle = block.kind === 'heading' || (isHeadline(block) && isRunningText(blocks[index + 1]));
    if (isTitle) groups.push({ title: block, blocks: [] });
    else groups.at(-1)?.blocks.push(block);
  }
  for (const group of groups) {
    if (!group.title && loose.examples.length === 0) loose.opening = group.blocks;
    else loose.sections.push(...sectionsOf(group.blocks, group.title));
  }
}

function isRunningText(block: TextBlock | undefined): boolean {
  return block?.kind === 'paragraph' && /^[A-Z][a-z]* \w+ \w/.test(block.lines[0].text) && !isHeadline(block);
}

/** An example takes the blocks from its label on; with no label, only a sentence that leads up to it. */
function exampleStart(blocks: readonly TextBlock[], followsExample: boolean): number {
  const isLabel = (block: TextBlock | undefined): boolean => block !== undefined && isExampleLabel(firstWords(block));
  let label = blocks.findLastIndex(isLabel);
  while (isLabel(blocks[label - 1])) label--;
  const isInterrupted = blocks.slice(label + 1, -1).some((block) => block.kind === 'heading' && !isLabel(block));
  if (label !== -1 && !isInterrupted) return label;
  const last = blocks.at(-1);
  const isNextCase = followsExample && blocks.length <= 3 && NEXT_CASE.test(blocks[0]?.lines[0].text ?? '');
  if (isNextCase && blocks.every(({ kind }) => kind === 'paragraph')) return 0;
  const leadsUp = last !== undefined && (isHeadline(last) || last.lines.at(-1)?.text.endsWith(':'));
  return leadsUp && (followsExample || last.lines.length <= 3) ? blocks.length - 1 : blocks.length;
}

function exampleOf(lead: readonly TextBlock[], lines: readonly [Line, ...Line[]]): Example {
  const worded = lead.filter((block) => !/^(?:for |an )?examples?$|^e\.?g\.?$/i.test(wordsOf(block)));
  const [first, ...rest] = worded.map(withoutBareLabel);
  const isTitle =
    first !== undefined && (first.kind === 'heading' || (first.lines.length === 1 && first.lines[0].text.length <= 80));
  const description = proseOfBlocks(isTitle || !first ? rest : [first, ...rest]);
  return {
    code: codeOf(lines),
    line: lines[0].number,
    ...(isTitle && { title: wordsOf(first) }),
    ...(description && { description }),
  };
}

function withoutBareLabel(block: TextBlock): TextBlock {
  const [first, second, ...rest] = block.lines;
  const isBare = block.kind === 'paragraph' && /^examples?$/i.test(withoutMarks(first.text));
  return isBare && second ? { kind: 'paragraph', lines: [second, ...rest] } : block;
}

function firstWords(block: TextBlock): string {
  return block.kind === 'heading' ? block.text : block.lines[0].text;
}

function withoutLoneRule(lines: readonly Line[]): readonly Line[] {
  return lines.every(isRule) ? [] : lines;
}
