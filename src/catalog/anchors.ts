import { parseExamples } from '../dts/parse-example.ts';
import { type DtsNode, descendants, stringsOf } from '../dts/tree.ts';
import type { Binding, BindingNode, Example, Property } from '../model/binding.ts';
import { nameTaker, nodeName, withoutSpaces } from '../model/keys.ts';
import { isLateNode, isLateRow } from '../model/late.ts';
import { bareName } from './addresses.ts';
import { groupRows } from './row-order.ts';

const PLAIN_NODE = /^\s*(?:\w+:\s*)*&?([\w,.+-]+)(?:@\S*)?\s*\{/;

/**
 * Gives an anchor to all but the examples of one page: `clocks`, then `<node>/clocks`; `node:<node>`; `compatible:<string>`.
 * Where two things have one name, the first on the page gets the shorter anchor.
 */
export function assignAnchors(bindings: readonly Binding[]): void {
  const takeAnchor = nameTaker();
  const takeNodeName = nameTaker();

  function nameNode(node: BindingNode, parent: BindingNode | undefined): void {
    const own = nodeName(node);
    node.anchor = takeAnchor(`node:${takeNodeName(own, parent ? `${anchorName(parent)}/${own}` : own)}`);
  }

  function visit(node: BindingNode, parent: BindingNode | undefined, takesLate: boolean): void {
    if (node.anchor === undefined) nameNode(node, parent);
    const waiting = node.properties.filter((row) => !row.linked && row.anchor === undefined);
    const { shown, folded } = groupRows(takesLate ? waiting : waiting.filter((row) => !isLateRow(row, node)));
    for (const row of shown.concat(...folded.values())) {
      const bare = rowName(row);
      const qualified = qualifiedAnchor(node, row);
      row.anchor = isReserved(bare) ? takeAnchor(qualified) : takeAnchor(bare, qualified);
    }
    for (const child of node.children)
      if (!child.linked && (takesLate || !isLateNode(child, node))) visit(child, node, takesLate);
  }

  function visitLinked(node: BindingNode, parent?: BindingNode): void {
    if (node.anchor === undefined) nameNode(node, parent);
    for (const row of node.properties) row.anchor ??= takeAnchor(qualifiedAnchor(node, row));
    for (const child of node.children) visitLinked(child, node);
  }

  for (const binding of bindings) {
    for (const node of binding.nodes) visit(node, undefined, false);
    for (const each of binding.compatibles) each.anchor = takeAnchor(`compatible:${withoutSpaces(each.name)}`);
  }
  for (const binding of bindings) for (const node of binding.nodes) visit(node, undefined, true);
  // Last, and never bare, so that they take no anchor from a row that old links lead to.
  for (const binding of bindings) for (const node of binding.nodes) visitLinked(node);
}

/**
 * A page's bindings with an anchor for each example: `example:<its device node>`. That takes parsing them, as their
 * checks do, so it is left until then.
 */
export function withExampleAnchors(bindings: readonly Binding[]): Binding[] {
  const takeAnchor = nameTaker();
  return bindings.map((binding) => {
    const compatibles = new Set(binding.compatibles.map(({ name }) => name));
    const examples = parseExamples(binding.examples).map(({ example, root }) => ({
      ...example,
      anchor: takeAnchor(`example:${subjectOf(root, example, compatibles)}`),
    }));
    return { ...binding, examples };
  });
}

/** The anchor that names a row's node too. Every row outside a page's first node answers to it. */
export function qualifiedAnchor(node: BindingNode, row: Property): string {
  return `${anchorName(node)}/${rowName(row)}`;
}

/** The anchor of one of a page's fixed sections, which no property's can equal. */
export function sectionAnchor(name: string): string {
  return `section:${name}`;
}

function anchorName({ anchor = '' }: BindingNode): string {
  return anchor.slice('node:'.length);
}

function rowName({ name }: Property): string {
  return withoutSpaces(bareName(name)) || 'property';
}

function isReserved(name: string): boolean {
  return /^(L\d+(-L\d+)?$|section:|ui:|example:)/.test(name);
}

/**
 * The name of the node in an example that has one of `compatibles`; else of the first with any; else of the first.
 * Released anchors pass over a node that is not written plainly, and take the last one before it.
 */
function subjectOf(root: DtsNode, { code }: Example, compatibles: ReadonlySet<string>): string {
  const lines = code.split('\n');
  const nodes = descendants(root);
  const names = nodes.flatMap(({ line }) => {
    const name = PLAIN_NODE.exec(lines[line - 1]?.slice(0, 200) ?? '')?.[1];
    return name ? [{ name, line }] : [];
  });
  const settings = nodes
    .flatMap(({ properties }) => properties)
    .filter(({ name, line }) => name === 'compatible' && line > (names[0]?.line ?? line))
    .sort((a, b) => a.line - b.line);
  const setting = settings.find((each) => stringsOf(each).some((name) => compatibles.has(name))) ?? settings[0];
  return (setting ? names.findLast(({ line }) => line < setting.line) : names[0])?.name ?? 'node';
}
