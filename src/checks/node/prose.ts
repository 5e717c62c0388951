// A table that was read from prose may lack a row or overstate one, so the words around it get the benefit of the doubt.

import { documentOf } from '../../catalog/bindings.ts';
import type { Queries } from '../../catalog/queries.ts';
import { numberIn } from '../../dts/decode.ts';
import { type DtsProperty, stringsOf } from '../../dts/tree.ts';
import type { Binding, BindingNode, Property, ValueFacts } from '../../model/binding.ts';
import { attachedMemory, remembered } from '../../model/collections.ts';
import { membersNamed } from '../../model/members.ts';
import { isAllowedAnywhere, standardProperty } from '../../model/standard.ts';
import { breachOf, isBreach } from '../../model/values/allowed.ts';
import { allProperties } from '../../model/walk.ts';
import { listed, quoted } from '../../model/wording.ts';
import { lookalike } from '../spelling.ts';
import { Wording } from '../wording.ts';
import { suggestionFor } from './admission.ts';
import { lacksSchema, type Report } from './fault.ts';
import type { Governor } from './governor.ts';
import type { NodeSubject } from './subject.ts';
import { valueFit } from './value-fit.ts';
import { valueFault } from './values.ts';

/** Families that the specification and the subsystems' common bindings define, whether or not those are at hand. */
const COMMON_FAMILY =
  /^(?:linux,|(?:regulator|opp|spi|bias|drive|input|output|[id]-cache|[id]-tlb|cache|tlb|cooling|touchscreen|msi)-|#.*-cells$|(?:bus-range|bus-width|cell-index|name|function|pins|groups|pinmux|read-only|no-map|reusable|next-level-cache)$)/;
const OWN_WIRING = /.-(?:supply|gpios?)$/;
const WIDELY_DEFINED = 3;

/** Words with which a description takes back the "required" of its heading. */
const HEDGE =
  /\b(?:if|only|when|unless|except|without|either|optional(?:ly)?|default|omitted|absent|deprecated|obsolete|depend\w*|instead|alternativ\w*|boot ?loader|(?:required|mandatory|needed|necessary) (?:for|on|with|by|in)|not (?:required|needed)|(?:sub|child)[ -]?nodes?)\b/i;
/** "On the AC100", "(AC200 in host mode)": it is about some of the devices. */
const VARIANT = /\b(?:[Oo]n|[Ff]or|[Ii]n) (?:the )?[A-Z]{1,12}\d|\([A-Z][^()]{0,60}\smode\)/;
/** Inherited, made by the compiler, or a placeholder. */
const NEVER_SET = /^(?:interrupt-parent|name|phandle)$|xxx/i;

/** The other bindings, which prose leaves things to. */
export interface Surroundings {
  catalog: Queries;
  /** The id of a text, other than those of `except`, that has a name as a word. */
  mentionOf?(name: string, except: readonly string[]): string | undefined;
}

const rowsByBinding = attachedMemory<Binding['nodes'], BindingNode>();
const wordings = attachedMemory<Binding['nodes'], Wording>();

/** What a binding says outside its examples. */
export function wordingOf(binding: Binding, catalog: Queries): Wording {
  return remembered(
    wordings,
    binding.nodes,
    () => new Wording(documentOf(binding, catalog)?.text ?? '', binding.examples),
  );
}

/** Reports a property that nothing describes, on a node that no schema closes. `governors` are all of the node's. */
export function checkUndescribed(
  at: DtsProperty,
  governors: readonly Governor[],
  subject: NodeSubject,
  { catalog, mentionOf }: Surroundings,
  report: Report,
): void {
  const { name } = at;
  const own = governors.filter(({ isCommon, binding }) => !isCommon && !binding.builtIn);
  const [governor] = own;
  if (!governor || isAllowedAnywhere(name) || own.some(({ binding }) => mayHaveRow(binding, name))) return;
  if (governors.some(({ node }) => membersNamed(node, name).rows.some(({ match }) => !match))) return;
  const suggestion = suggestionFor({ name, isNode: false }, governor, subject);
  const meant = suggestion.member?.name;
  // Two standard names may look alike, as `clocks` and `clock-names` do.
  const isSlip = meant !== undefined && !COMMON_FAMILY.test(name) && ![name, meant].every(isStandard);
  if (!isSlip && mayGoUnlisted(name, own, subject, catalog)) return;
  if (own.some(({ binding }) => wordingOf(binding, catalog).covers(name))) return;
  const mention = mentionOf?.(
    name,
    own.map(({ binding }) => binding.id),
  );
  if (mention !== undefined) {
    report.doubts.add(
      `The binding does not describe ${quoted(name)}, but ${mention} mentions it, and may mean this node.`,
    );
    return;
  }
  const deed = `sets ${quoted(name)}, which the binding does not describe`;
  report.faults.push({ code: 'unknown-property', name, at, deed, ...suggestion, isSettled: false, governor });
}

/** Whether a row is surely a property that is always needed, and that the node has in no other form. */
export function isPlainlyMissing(
  { name, type, description = '', descriptionFrom }: Property,
  { node }: NodeSubject,
): boolean {
  // A flag's absence is one of its two values.
  if (NEVER_SET.test(name) || (type === 'flag' && !name.endsWith('-controller'))) return false;
  const family = /^(?:interrupts|pinctrl)(?=$|-extended$)/.exec(name)?.[0];
  const properties = [...node.properties.values()];
  const hasStandIn =
    node.children.some((child) => child.name.replace(/@.*/, '') === name) ||
    properties.some((other) => other.name === `#${name}` || (family !== undefined && other.name.startsWith(family))) ||
    lookalike(name, properties) !== undefined;
  if (hasStandIn || descriptionFrom === 'standard') return !hasStandIn;
  if (HEDGE.test(description) || VARIANT.test(description)) return false;
  return name.includes(',') || standardProperty(name) !== undefined || (description !== '' && type !== undefined);
}

/** Reports a string or a single number that is outside the stated values, or a list of another length. */
export function checkValueInProse(
  property: DtsProperty,
  governor: Governor,
  subject: NodeSubject,
  catalog: Queries,
  report: Report,
): void {
  const [row] = property.name === 'compatible' ? [] : membersNamed(governor.node, property.name).rows;
  if (row?.name !== property.name) return;
  const add = (fault: ReturnType<typeof valueFault>): void => {
    report.faults.push({
      ...fault,
      hint: 'correct the value, or what the binding says of it',
      isSettled: false,
      governor,
      member: row,
    });
  };
  const number = numberIn(property);
  // In a longer list, each cell may have its own rules.
  const values = number !== undefined && number < 2 ** 31 ? [number] : stringsOf(property);
  // Where prose names one string of a list, there may be others.
  const hasTheOne = allowedBy(row).values?.length === 1 && values.some((each) => !isBreach(each, allowedBy(row)));
  const value = (hasTheOne ? [] : values).find(
    (each) => isBreach(each, allowedBy(row)) && !hasSupport(each, row, governor.binding, catalog),
  );
  const { fit } =
    row.count && !HEDGE.test(row.description ?? '')
      ? valueFit(property, { count: row.count }, {}, subject)
      : { fit: true };
  if (value !== undefined)
    add(valueFault(property, { of: 'value', has: listed([value]), wanted: breachOf(value, allowedBy(row)) ?? '' }));
  else if (typeof fit === 'object') add(valueFault(property, fit.explain()));
}

/** Prose may have put a row on another node. */
function mayHaveRow(binding: Binding, name: string): boolean {
  const flat = remembered(rowsByBinding, binding.nodes, () => ({
    role: 'main' as const,
    properties: allProperties(binding),
    children: [],
  }));
  return binding.partial || lacksSchema(binding) || membersNamed(flat, name).rows.length > 0;
}

function mayGoUnlisted(name: string, own: readonly Governor[], subject: NodeSubject, catalog: Queries): boolean {
  const isChild = own.every(({ parent }) => parent);
  // A child that the binding does not name may follow a common binding, which only a whole tree would show.
  if (isChild && own.every(({ isGuess }) => isGuess) && !catalog.isWholeTree()) return true;
  if (own.some(isOpen) || isNamedSupply(name, own, subject, catalog)) return true;
  if ((isChild || !OWN_WIRING.test(name)) && isCommon(name, isChild, catalog)) return true;
  let device: NodeSubject | undefined = subject;
  while (device?.compatibles.length === 0) device = device.parent();
  const cited = own.flatMap(({ binding }) => [
    binding.id,
    ...(binding.references ?? []).flatMap(({ target }) => target ?? []),
  ]);
  const ids = new Set([
    ...cited,
    ...(device?.compatibles ?? []).flatMap((each) => catalog.claimsOn(each).map(({ id }) => id)),
  ]);
  return [...ids]
    .flatMap((id) => catalog.page(id)?.documents ?? [])
    .filter(({ id, format }) => !own.some(({ binding }) => binding.id === id && binding.format === format))
    .some(({ text }) => text.includes(name));
}

/** A child is open too where the binding describes no children, and so leaves them to another. */
function isOpen({ binding, node, parent }: Governor): boolean {
  return (
    Boolean(binding.exact || node.open) || (parent?.node === node && (node.children.length === 0 || isOpen(parent)))
  );
}

function isStandard(name: string): boolean {
  return standardProperty(name)?.description !== undefined;
}

function isCommon(name: string, isChild: boolean, catalog: Queries): boolean {
  if (COMMON_FAMILY.test(name) || isStandard(name)) return true;
  // A child without a compatible may be a device on a bus, with a binding of its own.
  if (isChild) return catalog.isProperty(name);
  return catalog.isCommonProperty(name) || catalog.definitionsOf(name).length >= WIDELY_DEFINED;
}

/** Some bindings list their supplies without the suffix, or let a list of strings name them. */
function isNamedSupply(name: string, own: readonly Governor[], { node }: NodeSubject, catalog: Queries): boolean {
  const [, rail] = /^(?:[^,]+,)?(.+)-supply$/.exec(name) ?? [];
  if (rail === undefined) return false;
  return (
    own.some(({ binding }) => wordingOf(binding, catalog).covers(rail)) ||
    node.properties.values().some((each) => stringsOf(each).includes(rail))
  );
}

/** The entries of a `*-names` list are its allowed strings, unless they only say what each string is for. */
function allowedBy(row: Property): ValueFacts {
  const { name, items, values, count } = row;
  if (values || !name.endsWith('-names') || !items?.every((item) => /^[\w,.+-]+$/.test(item))) return row;
  return (count?.max ?? 0) > items.length ? row : { values: items.map((value) => ({ value })) };
}

/** Whether the words of the document, or its row of that name for another node, allow what the row does not. */
function hasSupport(value: string | number, row: Property, binding: Binding, catalog: Queries): boolean {
  const namesakes = allProperties(binding).filter(({ name, line }) => name === row.name && line !== row.line);
  if (namesakes.some((other) => (other.values ?? other.range ?? other.items) && !isBreach(value, allowedBy(other))))
    return true;
  if (typeof value === 'string') return wordingOf(binding, catalog).covers(value);
  return row.description?.match(/0x[\da-f]+|\d+/gi)?.some((number) => Number(number) === value) ?? false;
}
