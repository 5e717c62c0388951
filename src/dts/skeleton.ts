import type { Binding, BindingNode, Compatible, Property } from '../model/binding.ts';
import { firstBy } from '../model/collections.ts';
import { nodeFor } from '../model/described-node.ts';
import { matches } from '../model/match.ts';
import { entryFor, narrowedNode } from '../model/narrow.ts';
import { isDemanding, type NodeRule } from '../model/rules/condition.ts';
import { nodeRulesInWords } from '../model/rules/sentences.ts';
import { alignedLists } from './skeleton-lists.ts';
import { deviceName, header } from './skeleton-name.ts';
import { comment, propertyLines, stringLiteral } from './skeleton-value.ts';

const PROPERTY_NAME = /^[\w,.+#?-]+$/;
const PORT = /^(?:port|endpoint)@(\d)$/;
/** These come first, in this order, as the kernel's coding style has it. */
const FIRST_ROWS = ['compatible', 'reg', 'reg-names', 'ranges'];
const EMPTY_NODE: BindingNode = { role: 'main', properties: [], children: [] };

/** A node to start a board file from: all that one compatible requires, with placeholders in capitals. */
export function skeletonNode(binding: Binding, compatibleName?: string): string {
  const entry = compatibleName === undefined ? firstChoice(binding.compatibles) : entryFor(binding, compatibleName);
  const name = compatibleName ?? (entry?.match ? undefined : entry?.name);
  const general = (entry ? nodeFor(binding, entry) : binding.nodes.find(({ role }) => role === 'main')) ?? EMPTY_NODE;
  const node = name === undefined ? general : narrowedNode(binding, general, name);
  const compatible = name === undefined && !entry ? undefined : compatibleLine(binding, name, entry);
  return `${nodeLines(node, header(deviceName(binding, general, name), node), compatible).join('\n')}\n`;
}

function firstChoice(compatibles: readonly Compatible[]): Compatible | undefined {
  const own = compatibles.filter(({ node }) => node === undefined);
  return own.find(({ match, deprecated, fallbackOnly }) => !match && !deprecated && !fallbackOnly) ?? own[0];
}

function compatibleLine(binding: Binding, name: string | undefined, entry: Compatible | undefined): string {
  const fallbacks = (entry?.fallbacks ?? []).flatMap((fallback) => {
    const pattern = binding.compatibles.find((other) => other.match && other.name === fallback);
    if (!pattern) return [stringLiteral(fallback)];
    // A string that is itself of the family needs no other member after it.
    return name !== undefined && matches(pattern, name) ? [] : [`STRING ${comment(fallback)}`];
  });
  const first = name === undefined ? `STRING ${comment(entry?.name ?? '')}` : stringLiteral(name);
  const before = entry?.fallbackOnly && !entry.match ? [`STRING ${comment('the specific device')}`] : [];
  return `compatible = ${[...before, first, ...fallbacks].join(', ')};`;
}

function nodeLines(node: BindingNode, name: string, compatible?: string): string[] {
  const place = ({ name }: Property): number =>
    FIRST_ROWS.includes(name) ? FIRST_ROWS.indexOf(name) : FIRST_ROWS.length;
  const required = node.properties.filter(isRequired).sort((a, b) => place(a) - place(b));
  const rows = firstBy(required, (row) => row.name);
  const requiredChildren = node.children.filter(
    (child) => child.role === 'child' && (isRequired(child) || isEndpointOf(node, child)),
  );
  const children = [...firstBy(requiredChildren, (child) => child.name).values()];
  if (compatible) rows.delete('compatible');
  // dtc makes `name` from the node's name, and refuses any other.
  rows.delete('name');
  for (const child of children) rows.delete(child.name ?? '');
  const body = compatible ? [compatible] : [];
  for (const row of alignedLists([...rows.values()])) body.push(...rowLines(row, node));
  if (node.nodeRules) body.push(...nodeRulesInWords(node.nodeRules.filter(asksForOne)).map(comment));
  for (const child of children)
    for (const line of ['', ...nodeLines(child, header(child.name, child))]) body.push(line);
  if (body[0] === '') body.shift();
  return [`${name} {`, ...body.map((line) => line && `\t${line}`), '};'];
}

function asksForOne(rule: NodeRule): boolean {
  return rule.kind === 'choice' && !rule.when && isDemanding(rule.choice);
}

function rowLines(row: Property, node: BindingNode): string[] {
  if (row.match || !PROPERTY_NAME.test(row.name)) return [comment(`Needs ${row.name}`)];
  const port = row.name === 'reg' ? PORT.exec(node.name ?? '')?.[1] : undefined;
  return port ? [`reg = <${port}>;`] : propertyLines(row);
}

/** Schemas seldom require a port's endpoint, but a port without one connects nothing. */
function isEndpointOf(parent: BindingNode, { name, presence }: BindingNode): boolean {
  return name === 'endpoint' && presence === 'optional' && /^port(?:@|$)/.test(parent.name ?? '');
}

function isRequired({ presence }: Property | BindingNode): boolean {
  return presence === 'required';
}
