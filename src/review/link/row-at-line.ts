import type { Binding, Property } from '../../model/binding.ts';
import { allNodes, allProperties } from '../../model/walk.ts';
import { indentOf } from '../../prose/lines.ts';
import { wording } from '../compare/prose.ts';

/** A line of a schema that opens a block or is an entry of a list, as the key or the entry. */
interface Step {
  line: number;
  key: string;
}

/** The row that a line of a binding's document belongs to. */
export function rowAtLine(binding: Binding, lines: readonly string[], line: number): Property | undefined {
  const starting = allProperties(binding).find((row) => row.line === line);
  if (starting) return starting;
  return binding.exact ? rowInSchema(binding, lines, line) : rowInText(binding, lines, line);
}

/** An entry runs on while its lines are indented, unbroken, or part of its description. */
function rowInText(binding: Binding, lines: readonly string[], line: number): Property | undefined {
  const nodes = allNodes(binding.nodes);
  const rows = allProperties(binding);
  const others = [
    ...nodes,
    ...nodes.flatMap(({ notes = [] }) => notes),
    ...(binding.sections ?? []),
    ...binding.examples,
  ];
  const start = [...rows, ...others].reduce((last, { line: at = 0 }) => (at <= line ? Math.max(last, at) : last), 0);
  const row = rows.find((each) => each.line === start);
  if (!row || !lines[line - 1]?.trim()) return undefined;
  const text = lines[line - 1] ?? '';
  if (wording(row.description ?? '').includes(wording(text))) return row;
  const depth = indentOf(lines[start - 1] ?? '');
  const run = lines.slice(start, line);
  const isIndented = run.every((each) => !each.trim() || indentOf(each) > depth);
  const isUnbroken = run.every((each) => each.trim() && !each.trimEnd().endsWith(':'));
  return isIndented || isUnbroken ? row : undefined;
}

/** The innermost property whose block holds the line, or that a rule there names. */
function rowInSchema(binding: Binding, lines: readonly string[], line: number): Property | undefined {
  const steps = stepsTo(lines, line);
  if (steps.some(({ key }) => key === 'if' || key === 'examples')) return undefined;
  let nodes = binding.nodes;
  let row: Property | undefined;
  for (const [index, { line: at, key }] of steps.entries()) {
    const parent = steps[index - 1]?.key;
    if (row || !(parent === 'properties' || parent === 'patternProperties' || parent === 'required')) continue;
    const child = nodes.flatMap((node) => node.children).find((node) => node.name === key || node.pattern === key);
    const defined = allProperties(binding).find((each) => each.line === at);
    if (child && !defined) nodes = [child];
    else row = defined ?? nodes.flatMap((node) => node.properties).find(({ name }) => name === key);
  }
  // What stands in `$defs` belongs to whichever node refers to it, which its name alone does not tell.
  const isShared = steps[0]?.key === '$defs' || steps[0]?.key === 'definitions';
  return isShared && !steps.some((step) => step.line === row?.line) ? undefined : row;
}

/** The line, after the lines that open each block around it. */
function stepsTo(lines: readonly string[], line: number): Step[] {
  const steps: Step[] = [];
  if (!lines[line - 1]?.trim()) return steps;
  for (let at = line, depth = Number.POSITIVE_INFINITY; at >= 1 && depth > 0; at--) {
    const text = lines[at - 1] ?? '';
    const column = text.search(/[^\s-]/);
    if (column === -1 || column >= depth || text[column] === '#') continue;
    const [key = ''] = text.slice(column).split(/:(?:\s|$)|\s#/, 1);
    steps.push({ line: at, key: key.trim().replace(/^["']|["']$/g, '') });
    depth = column;
  }
  return steps.reverse();
}
