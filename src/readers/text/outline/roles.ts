import { unwrap } from '../../../prose/lines.ts';
import { ancestorsOf, type ExampleNode } from '../evidence.ts';
import { sentencesOf } from '../sentences.ts';
import { type Draft, type Drafts, holdsDepth } from './drafts.ts';
import { type Lead, refersElsewhere, wordsOf } from './leads.ts';
import { isDistinctive, isNamedBy, type List, repeats } from './lists.ts';
import { type Role, roleIn } from './node-words.ts';

/** Where the examples put a list, as seen from the main node. */
type Shown = 'main' | 'child' | 'apart';

/** Whose properties a list holds. Its caption is trusted first, then the examples, then the prose before it. */
export function roleOf(list: List, { main, current, recent, amongChildren }: Drafts): Role {
  const { caption = '', heading } = list.lead;
  const said = roleIn(caption) ?? (heading && roleIn(wordsOf(heading)));
  if (!main || !current) return list.hasCompatible ? 'main' : (said ?? current?.node.role ?? 'main');
  const shown = shownRole(list, main);
  if (said) return reconciled(said, shown, caption);
  if (shown === 'main' || shown === 'child') return shown;
  if (amongChildren && heading) return 'child';
  if (stepsBackOut(list, main, current)) return 'main';
  const hinted = hintedRole(list);
  if (shown === 'apart') return roleApart(list, hinted, current);
  if (/\bnode/.test(caption) && recent.some((draft) => isNamedBy(list, draft))) return 'child';
  if (hinted && !completes(list, current)) return hinted;
  return roleByLayout(list, main, current);
}

/** A heading about children, with another straight under it, holds until an example or a heading that names a role. */
export function isAmongChildren({ before, followsExample, heading }: Lead, wasAmong: boolean): boolean {
  const above = before.at(-1);
  if (heading && above?.kind === 'heading') return roleIn(above.text) === 'child';
  return wasAmong && !followsExample && !(heading && roleIn(wordsOf(heading)));
}

/** "Client" and "controller" also name devices that are the main node, or children of it. */
function reconciled(said: Role, shown: Shown | undefined, caption: string): Role {
  if (said === 'client') return shown === 'main' || shown === 'child' ? shown : said;
  return shown === 'child' && !/\b(?:main|parent|root)\b/i.test(caption) ? 'child' : said;
}

function shownRole(list: List, main: Draft): Shown | undefined {
  const { shownBy, names, hasCompatible } = list;
  if (shownBy.length === 0 || main.shownBy.length === 0) return undefined;
  const isBare = list.subject.length === 0 && list.lead.intro.length === 0 && !hasCompatible;
  if (isBare && !names.some(isDistinctive)) return undefined;
  // One stray property in an example's child does not take a whole list there.
  const mayNameNode =
    hasCompatible || list.lead.intro.length > 0 || (!isBare && /node|propert/i.test(list.lead.caption ?? ''));
  const isMain = (node: ExampleNode): boolean => main.shownBy.includes(node);
  const isBelow = shownBy.some((node) => ancestorsOf(node).some(isMain));
  const isMixed = !hasCompatible && list.subject.length === 0 && list.partlyShownBy.some(isMain);
  const elsewhere = isBelow ? 'child' : 'apart';
  if (!shownBy.some(isMain)) return isMixed || (list.isBarelyShown && !mayNameNode) ? undefined : elsewhere;
  if (isBelow) return repeats(list, main) && !hasCompatible ? 'child' : undefined;
  return hasCompatible || names.some((name) => isDistinctive(name) && !main.names.has(name)) ? 'main' : undefined;
}

/** What the last sentences before the list say of it. A client has no compatible to describe. */
function hintedRole({ lead, hasCompatible }: List): Role | undefined {
  const sentences = lead.intro.slice(-2).flatMap((block) => sentencesOf(unwrap(block.lines.slice(0, 12))));
  const roles = sentences.filter((sentence) => !refersElsewhere(sentence)).map(roleIn);
  if (roles.includes('child')) return 'child';
  return roles.includes('client') && !hasCompatible ? 'client' : undefined;
}

/** The examples set the list's properties outside the main node. */
function roleApart({ lead, hasCompatible }: List, hinted: Role | undefined, { node }: Draft): Role {
  if (hinted === 'client' || (node.role === 'client' && !lead.heading)) return 'client';
  return hasCompatible || lead.heading ? 'main' : (hinted ?? node.role);
}

/** "Optional properties:" after a node's required ones goes on with that node, whatever was said in passing. */
function completes({ lead, subject }: List, { node }: Draft): boolean {
  const isBareOptional = !lead.heading && subject.length === 0 && /^optional/i.test(lead.caption ?? '');
  return isBareOptional && node.role !== 'main' && node.properties.at(-1)?.presence === 'required';
}

/** A plain caption after a child's indented lists, with its own list level with the main node's. */
function stepsBackOut({ lead, subject, depth }: List, main: Draft, current: Draft): boolean {
  const isPlain = subject.length === 0 && lead.intro.length === 0 && lead.label?.lines[0].indent === 0;
  return isPlain && current.parent === main && depth === main.depth && (current.depth ?? 0) > depth + 3;
}

/** After several children that each have a compatible, one more that no example shows is another. */
function continuesSiblings({ lead, hasCompatible }: List, { node, parent, names }: Draft): boolean {
  if (!hasCompatible || !names.has('compatible') || lead.followsExample) return false;
  const previous = parent?.node.children.at(-2);
  return node.role === 'child' && previous?.properties[0]?.name === 'compatible';
}

function roleByLayout(list: List, main: Draft, current: Draft): Role {
  const { lead, subject, hasCompatible } = list;
  const { listedAt, listedAmongProperties, parent, node, names } = current;
  if (holdsDepth(current, list.depth) || continuesSiblings(list, current)) return 'child';
  if (listedAt !== undefined && names.size === 0 && !lead.heading && /^properties$/i.test(lead.caption ?? ''))
    return 'child';
  if (lead.heading || (hasCompatible && names.has('compatible'))) return 'main';
  const namesNode = subject.length > 0 && /\bnodes?\b/i.test(lead.caption ?? '');
  if (namesNode && !hasCompatible && repeats(list, main)) return 'child';
  if (listedAt !== undefined) return listedAmongProperties ? (parent?.node.role ?? 'main') : 'child';
  return lead.followsExample && subject.length > 0 ? 'main' : node.role;
}
