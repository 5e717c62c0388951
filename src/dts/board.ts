import { append } from '../model/collections.ts';
import { type DtsDeletion, type DtsNode, type DtsProperty, type DtsTree, stringsOf } from './tree.ts';

/** A node as the compiler sees it, once every block that adds to it is merged. */
export interface BoardNode {
  /** `&label` for a node that the source adds to and does not define. */
  name: string;
  parent?: BoardNode;
  properties: Map<string, DtsProperty>;
  children: BoardNode[];
  /** The blocks of source that make it, in order. */
  blocks: DtsNode[];
  /** Its first child of each name. */
  named: Map<string, BoardNode>;
  /** It is defined somewhere else, and the source only adds to it. */
  isExternal?: true;
  isDeleted?: true;
}

/** The nodes of a board, an overlay, a fragment or an example. */
export interface Board {
  /** The root if there is one, the nodes that are only referred to, and a fragment's own. */
  tops: BoardNode[];
  /** The node that each block adds to, even if that is deleted later. */
  nodeOf: Map<DtsNode, BoardNode>;
  /** The node that a reference leads to: `label`, `{/path}` or `{label/path}`. */
  resolve(target: string): BoardNode | undefined;
}

/** Merges the blocks of some source as dtc does: later ones override, extend and delete what earlier ones have. */
export function mergeBoard({ root: source, isOverlay }: DtsTree): Board {
  const top = emptyNode('');
  const nodeOf = new Map<DtsNode, BoardNode>();
  const labels = new Map<string, BoardNode[]>();
  const fragments: DtsNode[] = [];

  function resolve(target: string, missing?: (parent: BoardNode, name: string) => BoardNode): BoardNode | undefined {
    const [label = '', ...path] = target.replace(/^\{|\}$/g, '').split('/');
    const name = label === '' ? '/' : `&${label}`;
    // Two nodes may share a label until one of them is deleted.
    const labelled = labels.get(label)?.find((node) => !isGone(node));
    const start = labelled ?? top.named.get(name) ?? missing?.(top, name);
    const step = (node: BoardNode | undefined, name: string): BoardNode | undefined =>
      node && (node.named.get(name) ?? withAnyAddress(node, name) ?? missing?.(node, name));
    return path.filter(Boolean).reduce(step, start);
  }

  function add(block: DtsNode, node: BoardNode): void {
    nodeOf.set(block, node);
    const isFirst = node.blocks.push(block) === 1 && !node.isExternal;
    for (const label of block.labels) append(labels, label, node);
    for (const statement of inOrder(block.properties, block.deletions, 'property')) {
      if ('of' in statement) node.properties.delete(statement.name);
      // dtc makes `name` from the node's name.
      else if (statement.name !== 'name' && !(isFirst && node.properties.has(statement.name)))
        node.properties.set(statement.name, statement);
    }
    for (const statement of inOrder(block.children, block.deletions, 'node')) {
      if ('of' in statement)
        removeNode(statement.name.startsWith('&') ? resolve(statement.name.slice(1)) : node.named.get(statement.name));
      else if (statement.children.some(({ name }) => name === '__overlay__')) fragments.push(statement);
      else add(statement, nodeFor(statement, node, isFirst));
    }
  }

  /** Two nodes of one name in one block are no overrides: dtc refuses them, and an example means two variants. */
  function nodeFor({ name }: DtsNode, parent: BoardNode, isFirst: boolean): BoardNode {
    if (name.startsWith('&')) return resolve(name.slice(1), external) as BoardNode;
    if (name === '/') return top.named.get(name) ?? (isOverlay ? external : newChild)(top, name);
    return (isFirst ? undefined : parent.named.get(name)) ?? newChild(parent, name);
  }

  add(source, top);
  for (const fragment of fragments) {
    for (const block of fragment.children.filter(({ name }) => name === '__overlay__'))
      add(block, resolve(targetOf(fragment), external) as BoardNode);
  }
  // A fragment may be no more than the inside of one node.
  if (top.properties.size > 0 && !top.named.has('/')) return { tops: [top], nodeOf, resolve };
  for (const node of top.children) node.parent = undefined;
  return { tops: top.children, nodeOf, resolve };
}

/** Some nodes and all below them, each before its children. */
export function nodesBelow(tops: readonly BoardNode[], found: BoardNode[] = []): BoardNode[] {
  for (const node of tops) {
    found.push(node);
    nodesBelow(node.children, found);
  }
  return found;
}

/** A node's full path. */
export function pathOf({ name, parent }: BoardNode): string {
  return parent ? `${pathOf(parent).replace(/\/$/, '')}/${name}` : name;
}

/** The strings of a node's `compatible`, the most specific first. */
export function compatiblesAt({ properties }: BoardNode): string[] {
  const property = properties.get('compatible');
  return property ? stringsOf(property).filter(Boolean) : [];
}

function emptyNode(name: string, parent?: BoardNode): BoardNode {
  return { name, parent, properties: new Map(), children: [], blocks: [], named: new Map() };
}

function newChild(parent: BoardNode, name: string): BoardNode {
  const child = emptyNode(name, parent);
  parent.children.push(child);
  if (!parent.named.has(name)) parent.named.set(name, child);
  return child;
}

function external(parent: BoardNode, name: string): BoardNode {
  return Object.assign(newChild(parent, name), { isExternal: true });
}

/** Takes a node out of its parent. */
export function removeNode(node: BoardNode | undefined): void {
  if (!node?.parent) return;
  node.isDeleted = true;
  node.parent.children.splice(node.parent.children.indexOf(node), 1);
  node.parent.named.delete(node.name);
}

function isGone({ isDeleted, parent }: BoardNode): boolean {
  return isDeleted ?? (parent !== undefined && isGone(parent));
}

/** A path may leave out a unit address where no other child has that name. */
function withAnyAddress({ children }: BoardNode, name: string): BoardNode | undefined {
  const [only, another] = children.filter((child) => child.name.startsWith(`${name}@`));
  return another ? undefined : only;
}

function inOrder<Statement extends DtsNode | DtsProperty>(
  statements: Statement[],
  deletions: DtsDeletion[] | undefined,
  of: DtsDeletion['of'],
): (Statement | DtsDeletion)[] {
  if (!deletions) return statements;
  const all = [...statements, ...deletions.filter((deletion) => deletion.of === of)];
  return all.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** What an overlay's `fragment@N` adds to, as a reference. */
function targetOf({ name, properties }: DtsNode): string {
  const [value] = properties.find((property) => /^target(?:-path)?$/.test(property.name))?.values ?? [];
  if (value?.kind === 'string') return value.text;
  const cell = value?.kind === 'cells' ? value.cells[0] : value;
  return cell?.kind === 'reference' ? cell.target : `target-of-${name}`;
}
