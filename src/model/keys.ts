import type { Binding, BindingNode } from './binding.ts';

/** Takes a name if it is free, and else the second choice, with a number if need be. */
type TakeName = (wanted: string, otherwise?: string) => string;

/**
 * Gives each node its path, and each row that path and its name. The first main node is `/`, and its children are
 * below that. Another node at the top starts a path of its own, such as `client/`.
 */
export function assignKeys({ nodes }: Pick<Binding, 'nodes'>): void {
  const main = nodes.find(({ role }) => role === 'main');
  const takeTop = nameTaker();
  for (const node of nodes) assignBelow(node, node === main ? '/' : `${takeTop(nodeName(node))}/`);
}

function assignBelow(node: BindingNode, path: string): void {
  const [takeRow, takeChild] = [nameTaker(), nameTaker()];
  node.key = path;
  for (const row of node.properties) row.key = path + takeRow(row.name);
  for (const child of node.children) {
    const name = nodeName(child);
    assignBelow(child, `${path}${takeChild(name, child.pattern ?? name)}/`);
  }
}

/** Hands out names, none of them twice. */
export function nameTaker(): TakeName {
  const uses = new Map<string, number>();
  return (wanted, stem = wanted) => {
    let name = uses.has(wanted) ? stem : wanted;
    while (uses.has(name)) {
      const count = (uses.get(stem) ?? 1) + 1;
      uses.set(stem, count);
      name = `${stem}~${count}`;
    }
    uses.set(name, 1);
    return name;
  };
}

/** What to call a node in a key or an anchor: its name, or else the first words of its heading, or else its role. */
export function nodeName({ name, title, role }: BindingNode): string {
  if (name) return withoutSpaces(name);
  const words = title?.toLowerCase().match(/[a-z0-9][\w,.@+-]*/g) ?? [];
  return words.slice(0, 6).join('-') || role;
}

/** A name with a dash for each run of spaces. */
export function withoutSpaces(name: string): string {
  return /[^!-~]/.test(name) ? name.replace(/[\s\p{Cc}]+/gu, '-') : name;
}
