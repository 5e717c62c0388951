import type { BindingNode, Property } from '../../model/binding.ts';
import { append, firstBy } from '../../model/collections.ts';
import { NEEDED_BY } from '../../model/implicit.ts';
import { isImpliedIn, membersNamed } from '../../model/members.ts';
import { type Alternative, isDemanding } from '../../model/rules/condition.ts';
import { allHold, hasMarksOf, type NodeFacts } from '../../model/rules/holds.ts';
import { isForbiddenOn, isRequiredOf } from '../../model/rules/presence.ts';
import { standardProperty } from '../../model/standard.ts';
import { factsOf } from '../../model/values/facts.ts';
import { type Datum, fitOf } from '../../model/values/fit.ts';
import { intersect } from '../../model/values/intersect.ts';
import { uncapitalised } from '../../model/wording.ts';
import { alignedLists } from './lists.ts';
import { header } from './name.ts';
import { type OtherSchemas, withDemandsOf } from './other-schemas.ts';
import { filledIn } from './value.ts';

/** What a skeleton writes of one node. */
export interface Plan {
  node: BindingNode;
  rows: Property[];
  children: Plan[];
  /** What its reader still has to decide. */
  remarks: string[];
}

type Member = Property | BindingNode;

const CELL_COUNTS = ['#address-cells', '#size-cells'];
const NEEDS = new Map<string, string[]>();
for (const [needed, names] of NEEDED_BY) for (const name of names) append(NEEDS, name, needed);
const PORT = /^port(?:@|$)/;
/** Each round adds a member, and real chains of requirements are short. */
const MOST_ROUNDS = 40;

/** The least that a node needs to pass: what is required, what that requires in turn, and one form of each choice. */
export function planOf(
  node: BindingNode,
  compatibles: readonly string[],
  others: OtherSchemas,
  above?: NodeFacts,
): Plan {
  const members = firstBy(
    [...node.children.filter(({ role }) => role === 'child'), ...node.properties],
    ({ name }) => name ?? '',
  );
  const mayBeRequired = [...members].filter(([, { presence, conditions }]) => presence === 'required' || conditions);
  const chosen = new Map<string, Member>();
  const remarks: string[] = [];
  const facts: NodeFacts = {
    compatibles,
    isWhole: true,
    parent: () => above,
    names: () => [...chosen.keys()],
    has: (name) => chosen.has(name) || (name === 'compatible' && compatibles.length > 0),
    fits(name, shape) {
      const fit = fitOf(written(name), shape);
      return typeof fit === 'object' ? false : fit;
    },
  };
  const written = (name: string): Datum => {
    const row = chosen.get(name);
    const address = name === 'reg' ? /@([\da-f]+)$/.exec(node.name ?? '')?.[1] : undefined;
    if (address !== undefined) return [Number.parseInt(address, 16)];
    if (name === 'compatible' && compatibles.length > 0) return [...compatibles];
    return row && !('children' in row) ? filledIn(row) : undefined;
  };
  const choose = (name: string): void => {
    const { rows, children } = membersNamed(node, name);
    const member = members.get(name) ?? children[0] ?? rows[0] ?? { presence: 'required', ...standardProperty(name) };
    if (!chosen.has(name))
      chosen.set(name, { ...member, name, ...('match' in member && !members.has(name) && { match: undefined }) });
  };
  const mayHave = (name: string): boolean => members.has(name) && !isForbiddenOn(members.get(name) ?? {}, facts).answer;

  function addWhatIsNeeded(): void {
    for (const [name, member] of mayBeRequired)
      if (!chosen.has(name) && isRequiredOf(member, facts).answer) choose(name);
    // A node may need what its binding allows without a row.
    for (const name of [...chosen.keys()])
      for (const needed of NEEDS.get(name) ?? []) if (node.open || isImpliedIn(node, needed)) choose(needed);
    if (chosen.values().some((member) => 'children' in member && member.name?.includes('@')))
      CELL_COUNTS.filter(mayHave).forEach(choose);
  }

  function settleOneChoice(): void {
    for (const rule of node.nodeRules ?? []) {
      if (rule.kind !== 'choice' || !isDemanding(rule.choice) || !allHold(rule.when ?? [], facts)) continue;
      if (rule.choice.alternatives.some((alternative) => hasMarksOf(alternative, facts))) continue;
      const forms = rule.choice.alternatives.flatMap(formsOf);
      const isUsable = (name: string): boolean => !isForbiddenOn(members.get(name) ?? {}, facts).answer;
      const isCurrent = (name: string): boolean =>
        isUsable(name) && members.has(name) && !('deprecated' in (members.get(name) ?? {}));
      const form = forms.find((names) => names.every(isCurrent)) ?? forms.find((names) => names.every(isUsable)) ?? [];
      const rivals = forms
        .filter((names) => names !== form && names.every(isUsable))
        .map((names) => names.filter((name) => !chosen.has(name)).join(' and '));
      if (form.length > 0 && rivals.length > 0 && node.name !== 'ports')
        remarks.push(`In place of ${form.filter((name) => !chosen.has(name)).join(' and ')}: ${rivals.join(', or ')}`);
      form.forEach(choose);
      if (form.length > 0) return;
    }
  }

  for (const name of connections(node, members)) choose(name);
  if (above && node.name?.includes('@') && mayHave('reg')) choose('reg');
  for (let round = 0, size = -1; size < chosen.size && round < MOST_ROUNDS; round++) {
    size = chosen.size;
    addWhatIsNeeded();
    if (size === chosen.size) settleOneChoice();
  }
  for (const [name, member] of mayBeRequired) {
    if (!chosen.has(name) && member.condition && isRequiredOf(member, facts).answer === undefined)
      remarks.push(`${name}: ${uncapitalised(member.condition)}`);
  }
  for (const [name, member] of chosen) if (!('children' in member)) chosen.set(name, settled(member, facts));
  const order = [...members.keys(), ...chosen.keys()];
  const all = [...chosen.values()].sort((a, b) => order.indexOf(a.name ?? '') - order.indexOf(b.name ?? ''));
  const children = all
    .filter((member) => 'children' in member)
    .map((child) => childPlan(withRows(child, node), others, facts));
  return { node, rows: all.filter((member): member is Property => !('children' in member)), children, remarks };
}

/** The compatible that is written for a child may bring further schemas with it. */
function childPlan(node: BindingNode, others: OtherSchemas, above: NodeFacts): Plan {
  const plan = planOf(node, [], others, above);
  const row = alignedLists(plan.rows).find(({ name }) => name === 'compatible');
  const strings = (row && filledIn(row))?.filter((each) => typeof each === 'string') ?? [];
  const demands = strings.length > 0 ? others(header(node.name, node, false), strings) : [];
  return demands.length > 0 ? planOf(demands.reduce(withDemandsOf, node), [], others, above) : plan;
}

/** A row with the rules that hold on this node, and long enough for the names that it has to contain. */
function settled(row: Property, facts: NodeFacts): Property {
  const { name, type, values, range, count, shape = { values, range, count }, valueRules = [] } = row;
  const holding = valueRules.filter(({ when }) => when.length > 0 && allHold(when, facts)).map((rule) => rule.shape);
  const isOfChild = name === 'compatible' && facts.compatibles.length === 0;
  const ruled =
    holding.length > 0 || isOfChild ? { ...row, ...factsOf(holding.reduce(intersect, shape), name, type) } : row;
  const contained =
    ruled.shape?.keywords?.flatMap((each) => (each.kind === 'contains' ? (each.shape.values ?? []).slice(0, 1) : [])) ??
    [];
  const least = Math.max(0, ...contained.map(({ value }) => (ruled.items?.indexOf(String(value)) ?? -1) + 1));
  return least > (ruled.count?.min ?? 1) ? { ...ruled, count: { ...ruled.count, min: least } } : ruled;
}

function formsOf({ requires = [], requiresOneOf = [[]] }: Alternative): string[][] {
  return requiresOneOf.map((more) => [...requires, ...more]);
}

/** Schemas seldom require what makes a port connect anything. */
function connections({ name = '', children }: BindingNode, members: ReadonlyMap<string, Member>): string[] {
  if (/^endpoint(?:@|$)/.test(name)) return ['remote-endpoint'];
  if (PORT.test(name)) return members.get('endpoint')?.presence === 'optional' ? ['endpoint'] : [];
  const ports = /^(?:in-|out-)?ports$/.test(name)
    ? children.filter((child) => PORT.test(child.name ?? '') && !child.builtIn)
    : [];
  const first =
    ports.find(({ presence }) => presence === 'required') ?? ports.find(({ presence }) => presence !== 'forbidden');
  return first?.name === undefined ? [] : [first.name];
}

/** A child that is only named to require it has the rows of the pattern that takes its name. */
function withRows(child: BindingNode, parent: BindingNode): BindingNode {
  if (!child.nodeRules?.some(({ kind }) => kind === 'sameAs')) return child;
  const pattern = membersNamed(parent, child.name ?? '').children.find(
    (other) => other.pattern !== undefined && other.properties.length > 0,
  );
  return { ...(pattern ?? child), name: child.name, pattern: undefined };
}
