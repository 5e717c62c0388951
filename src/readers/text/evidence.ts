import { parseDts } from '../../dts/parse.ts';
import { compatiblesOf, type DtsNode, type DtsProperty, descendants, stringsOf } from '../../dts/tree.ts';
import { append } from '../../model/collections.ts';
import type { Line } from '../../prose/lines.ts';

/** A node of one of the document's examples. */
export interface ExampleNode {
  /** Without its unit address. */
  name: string;
  compatibles: string[];
  parent?: ExampleNode;
}

/** What a document's examples show. It settles what layout and wording leave open, and claims nothing by itself. */
export interface Evidence {
  /** What a fact's source calls the document. */
  file: string;
  /** By property name, with the document's line numbers. */
  settings: Map<string, DtsProperty[]>;
  /** The nodes that set a property, by its name. */
  holders: Map<string, ExampleNode[]>;
  /** By compatible string. */
  claimants: Map<string, ExampleNode[]>;
  nodeNames: Set<string>;
  /** Every string that is some property's value. */
  strings: Set<string>;
}

/** More cases of one name would cost time and say nothing new. */
const MOST_CASES = 40;

/** Gathers what the examples' source shows. */
export function evidenceOf(file: string, sources: readonly (readonly Line[])[]): Evidence {
  const evidence: Evidence = {
    file,
    settings: new Map(),
    holders: new Map(),
    claimants: new Map(),
    nodeNames: new Set(),
    strings: new Set(),
  };
  for (const lines of sources) {
    const { root } = parseDts(lines.map(({ text }) => text).join('\n'));
    const numberOf = (line: number): number => lines[line - 1]?.number ?? line;
    for (const property of descendants(root).flatMap(({ properties }) => properties)) {
      Object.assign(property, { line: numberOf(property.line), endLine: numberOf(property.endLine) });
    }
    gather(evidence, root, undefined);
  }
  return evidence;
}

/** The example nodes that enclose one, nearest first. */
export function ancestorsOf({ parent }: ExampleNode): ExampleNode[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function gather(evidence: Evidence, source: DtsNode, parent: ExampleNode | undefined): void {
  const node: ExampleNode = { name: source.name.split('@')[0] ?? '', compatibles: compatiblesOf(source), parent };
  evidence.nodeNames.add(node.name);
  for (const compatible of node.compatibles) addCase(evidence.claimants, compatible, node);
  for (const property of source.properties) {
    addCase(evidence.settings, property.name, property);
    addCase(evidence.holders, property.name, node);
    for (const text of stringsOf(property)) evidence.strings.add(text);
  }
  for (const child of source.children) gather(evidence, child, source.name === '' ? undefined : node);
}

function addCase<Case>(cases: Map<string, Case[]>, name: string, found: Case): void {
  if ((cases.get(name)?.length ?? 0) < MOST_CASES) append(cases, name, found);
}
