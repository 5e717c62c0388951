import type { Binding, BindingNode, Compatible, Property } from '../../model/binding.ts';
import { nodeFor } from '../../model/described-node.ts';
import { matches } from '../../model/match.ts';
import { entryFor, narrowedNode } from '../../model/narrow.ts';
import { fitOf } from '../../model/values/fit.ts';
import { alignedLists } from './lists.ts';
import { deviceName, header } from './name.ts';
import { type OtherSchemas, withDemandsOf } from './other-schemas.ts';
import { type Plan, planOf } from './plan.ts';
import { precedentFor } from './precedent.ts';
import { comment, filledIn, propertyLines, stringLiteral } from './value.ts';

const PROPERTY_NAME = /^[\w,.+#?-]+$/;
const NAMES_A_BUS_ADDRESS = /\b(?:i2c|chip[- ]select|slave address|spi)\b/i;
/** These come first, in this order, as the kernel's coding style has it. */
const FIRST_ROWS = ['compatible', 'reg', 'reg-names', 'ranges'];
const EMPTY_NODE: BindingNode = { role: 'main', properties: [], children: [] };

/** A node to start a board file from: all that one compatible requires, with placeholders in capitals. */
export function skeletonNode(binding: Binding, compatibleName?: string, others: OtherSchemas = () => []): string {
  const entry = compatibleName === undefined ? firstChoice(binding.compatibles) : entryFor(binding, compatibleName);
  const name = compatibleName ?? (entry?.match ? undefined : entry?.name);
  const general = (entry ? nodeFor(binding, entry) : binding.nodes.find(({ role }) => role === 'main')) ?? EMPTY_NODE;
  const node = name === undefined ? general : narrowedNode(binding, general, name);
  const compatible = name === undefined && !entry ? undefined : compatibleLine(binding, node, name, entry);
  const precedent = precedentFor(binding, general, name);
  const strings = name === undefined ? [] : [name, ...(entry?.fallbacks ?? [])];
  const demands = entry ? others(skeletonName(binding, entry), strings) : [];
  const plan = planOf(demands.reduce(withDemandsOf, node), strings, others);
  const bus = { hasSizes: precedent?.hasSizes ?? !isOnAddressOnlyBus(node) };
  return `${nodeLines(plan, deviceName(general, precedent, name), bus, compatible).join('\n')}\n`;
}

/** What a skeleton calls the node of a compatible, which those that share a skeleton must agree on. */
export function skeletonName(binding: Binding, compatible: Compatible): string {
  const node = nodeFor(binding, compatible) ?? EMPTY_NODE;
  const hasReg = node.properties.some(({ name, presence }) => name === 'reg' && presence === 'required');
  return header(deviceName(node, precedentFor(binding, node, compatible.name), compatible.name), node, hasReg);
}

function isOnAddressOnlyBus({ properties }: BindingNode): boolean {
  const reg = properties.find(({ name }) => name === 'reg');
  if (reg?.values ?? reg?.range) return true;
  return (
    NAMES_A_BUS_ADDRESS.test(reg?.descriptionFrom ? '' : (reg?.description ?? '')) ||
    properties.some(({ name }) => name === 'spi-max-frequency')
  );
}

function firstChoice(compatibles: readonly Compatible[]): Compatible | undefined {
  const own = compatibles.filter(({ node }) => node === undefined);
  return own.find(({ match, deprecated, fallbackOnly }) => !match && !deprecated && !fallbackOnly) ?? own[0];
}

function compatibleLine(
  binding: Binding,
  node: BindingNode,
  name: string | undefined,
  entry: Compatible | undefined,
): string {
  const { shape = {} } = node.properties.find((row) => row.name === 'compatible') ?? {};
  const chains = [entry?.fallbacks ?? [], ...(entry?.otherFallbacks ?? [])];
  const chain = chains.find((each) => fitOf([name, ...each], shape) === true) ?? chains[0] ?? [];
  const fallbacks = chain.flatMap((fallback) => {
    const pattern = binding.compatibles.find((other) => other.match && other.name === fallback);
    if (!pattern) return [stringLiteral(fallback)];
    // A string that is itself of the family needs no other member after it.
    return name !== undefined && matches(pattern, name) ? [] : [`STRING ${comment(fallback)}`];
  });
  // A schema may leave a place in the list open, or another schema may ask for its own string there.
  const isShort =
    !entry?.fallbackOnly && fallbacks.length === chain.length && typeof fitOf([name, ...chain], shape) === 'object';
  if (isShort && typeof fitOf([name, ...chain, undefined], shape) !== 'object')
    fallbacks.push(`STRING ${comment('a more general string')}`);
  const first = name === undefined ? `STRING ${comment(entry?.name ?? '')}` : stringLiteral(name);
  const before = entry?.fallbackOnly && !entry.match ? [`STRING ${comment('the specific device')}`] : [];
  return `compatible = ${[...before, first, ...fallbacks].join(', ')};`;
}

function nodeLines(
  { node, rows, children, remarks }: Plan,
  name: string | undefined,
  bus: { hasSizes: boolean },
  compatible?: string,
): string[] {
  const place = (row: Property): number =>
    FIRST_ROWS.includes(row.name) ? FIRST_ROWS.indexOf(row.name) : FIRST_ROWS.length;
  // dtc makes `name` from the node's name, and refuses any other.
  const written = rows.filter((row) => row.name !== 'name' && !(compatible && row.name === 'compatible'));
  const heading = header(
    name,
    node,
    rows.some((row) => row.name === 'reg'),
  );
  const address = /@([\da-f]+)$/.exec(heading)?.[1];
  const body = compatible ? [compatible] : [];
  for (const row of alignedLists(written.sort((a, b) => place(a) - place(b)))) {
    if (row.match || !PROPERTY_NAME.test(row.name)) body.push(comment(`Needs ${row.name}`));
    else if (row.name !== 'reg') body.push(...propertyLines(row));
    else if (address !== undefined && !bus.hasSizes)
      body.push(`reg = <${address.length > 1 || address > '9' ? '0x' : ''}${address}>;`);
    else body.push(...propertyLines(row, regPlaceholder(node, bus.hasSizes)));
  }
  body.push(...remarks.map(comment));
  const sizeCells = rows.find((row) => row.name === '#size-cells');
  for (const child of children) {
    const isNumbered = /^(?:port|endpoint)@/.test(child.node.name ?? '') || isOnAddressOnlyBus(child.node);
    const hasSizes = sizeCells ? String(filledIn(sizeCells)) !== '0' : !isNumbered;
    for (const line of ['', ...nodeLines(child, child.node.name, { hasSizes })]) body.push(line);
  }
  if (body[0] === '') body.shift();
  return [`${heading} {`, ...body.map((line) => line && `\t${line}`), '};'];
}

function regPlaceholder({ inherits }: BindingNode, hasSizes: boolean): string {
  if (inherits?.includes('pci/pci-device')) return '<BUS_DEVICE_FUNCTION 0 0 0 0>';
  return hasSizes ? '<ADDRESS_AND_SIZE>' : '<ADDRESS>';
}
