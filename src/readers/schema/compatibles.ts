import type { BindingNode, Compatible } from '../../model/binding.ts';
import { append, distinct, withoutEmpty } from '../../model/collections.ts';
import { matchesPattern } from '../../model/match.ts';
import { allNodes } from '../../model/walk.ts';
import type { Chain, Link } from './rules/chain.ts';

/** The strings of all nodes, each once: the main node's first, and in the order of the file. */
export function compatiblesOf(nodes: readonly BindingNode[], chains: ReadonlyMap<BindingNode, Chain[]>): Compatible[] {
  const found = new Map<string, Compatible>();
  for (const node of allNodes(nodes)) {
    const owner = node.role === 'main' ? undefined : (node.name ?? node.title);
    for (const compatible of compatiblesIn(chains.get(node) ?? [])) {
      const earlier = found.get(compatible.name);
      if (!earlier || (earlier.fallbackOnly && !compatible.fallbackOnly && earlier.node !== undefined))
        found.set(compatible.name, withoutEmpty({ ...compatible, node: owner }));
    }
  }
  return [...found.values()];
}

interface Use {
  link: Link;
  /** What follows it, where it starts the chain. */
  tail?: string[];
}

function compatiblesIn(chains: readonly Chain[]): Compatible[] {
  const uses = new Map<string, Use[]>();
  for (const [head, ...rest] of chains) {
    const tail = rest.filter((link) => link !== undefined);
    if (head) append(uses, head.name, { link: head, tail: tail.map(({ name }) => name) });
    for (const link of tail) append(uses, link.name, { link });
  }
  const lonePatterns = chains.flatMap(([head, ...rest]) => (head?.pattern && rest.length === 0 ? [head.name] : []));
  for (const [name, [first, ...others]] of uses) {
    // A string that is only named as a fallback may still stand alone, by a pattern.
    if (!first || first.link.pattern || first.tail || others.some(({ tail }) => tail)) continue;
    if (lonePatterns.some((pattern) => matchesPattern(pattern, name))) first.tail = [];
  }
  return [...uses].map(([name, all]) => compatibleOf(name, all)).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}

function compatibleOf(name: string, all: readonly Use[]): Compatible {
  const leading = all.filter(({ tail }) => tail);
  const uses = (leading.length > 0 ? leading : all).toSorted(
    (a, b) => Number(a.link.deprecated ?? 0) - Number(b.link.deprecated ?? 0),
  );
  const tails = [...new Map(uses.map(({ tail = [] }) => [tail.join(' '), tail])).values()];
  const isCurrent = new Set(uses.flatMap(({ link, tail = [] }) => (link.deprecated ? [] : [tail.join(' ')])));
  const current = tails.filter((tail) => isCurrent.size === 0 || isCurrent.has(tail.join(' ')));
  const fallbacks = current.toSorted((a, b) => a.length - b.length)[0];
  return {
    name,
    line: uses[0]?.link.line,
    match: uses[0]?.link.pattern && 'pattern',
    fallbacks,
    otherFallbacks: tails.filter((tail) => tail !== fallbacks),
    fallbackOnly: leading.length === 0 || undefined,
    deprecated: isCurrent.size === 0 || undefined,
    selected: uses[0]?.link.selected,
    description: descriptionOf(uses, isCurrent.size > 0),
  };
}

/** What is said of one way to write a string, such as that it is outdated, must not read as said of the string. */
function descriptionOf(uses: readonly Use[], isCurrent: boolean): string | undefined {
  const isOutdated = ({ link }: Use): boolean => isCurrent && link.deprecated === true;
  const told = distinct(uses.flatMap(({ link }) => link.description ?? []));
  const forms = distinct(uses.filter(({ link }) => link.description).map(formOf));
  if (!uses.some(isOutdated) && (told.length < 2 || forms.length < 2)) return told.join('; ') || undefined;
  const sentences = uses.flatMap((use) => {
    const form = formOf(use) + (isOutdated(use) ? ' (deprecated)' : '');
    const { description } = use.link;
    if (description) return `${form}: ${description.replace(/\.$/, '')}.`;
    return isOutdated(use) ? `${formOf(use)}: deprecated.` : [];
  });
  return distinct(sentences).join(' ');
}

function formOf({ tail }: Use): string {
  if (!tail) return 'As a fallback';
  return tail.length > 0 ? `Followed by ${tail.map((name) => `"${name}"`).join(', ')}` : 'On its own';
}
