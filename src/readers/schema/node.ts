import type { BindingNode } from '../../model/binding.ts';
import { distinct, withoutEmpty } from '../../model/collections.ts';
import { hasEarlyRows } from '../../model/late.ts';
import { readableName } from '../../model/node-names.ts';
import type { NodeRule } from '../../model/rules/condition.ts';
import { nodeRulesInWords } from '../../model/rules/sentences.ts';
import { inheritedOnce } from './inherited-nodes.ts';
import { rowOf } from './inherited-rows.ts';
import { checkDepth } from './limit.ts';
import { asLinked, isLinkedMember, isLinkedPart, linkedSchemas, linkIfLarge } from './linking.ts';
import { descriptionsOf, nameOf } from './node-heading.ts';
import { distinctRules, nodeRulesOf, rawRules } from './node-rules.ts';
import { definerOf, isBuiltIn } from './property.ts';
import type { Reading } from './reading.ts';
import { casesOf, type Setting } from './rules/cases.ts';
import { describeChoice } from './rules/choices.ts';
import { closureOf } from './rules/closure.ts';
import { fillScope } from './rules/fill-scope.ts';
import { insistsOnNode } from './rules/kinds.ts';
import type { Member } from './rules/member.ts';
import { membersOf } from './rules/members.ts';
import { flatten, type Part, withoutPatterns } from './rules/parts.ts';
import { Scope } from './rules/scope.ts';
import type { Schema } from './source/schema.ts';

const NODE_COST = 50;

/** The node that some schemas describe, with its children. The main node is at depth 0. */
export function nodeOf(starts: readonly Part[], reading: Reading, depth: number): BindingNode {
  checkDepth(depth, starts[0]?.schema.line ?? 1);
  reading.budget.spend(NODE_COST);
  const scope = new Scope(
    withoutPatterns(starts).map(({ guards }) => guards),
    depth,
    reading,
  );
  const flattened = flatten(starts, scope, reading);
  const { parts, repeatsAncestor } = flattened;
  const choices = new Map(flattened.choices.map((found) => [found, describeChoice(found)]));
  const members = membersOf(flattened, scope, reading);
  fillScope(scope, members, parts, reading);
  const { closedBy, isComplete } = closureOf(flattened, scope, reading);
  const sealed = isComplete && closedBy === 'unevaluatedProperties';

  const isMain = depth === 0;
  const seeAlso = isMain ? new Set<Schema>() : linkedSchemas(parts, reading);
  const own: Setting = { scope, reading, sealed, opaqueRules: new Map() };
  const linked: Setting = { ...own, opaqueRules: new Map() };
  const describe = <Made extends { linked?: true }>(member: Member, make: (setting: Setting) => Made): Made =>
    isLinkedMember(member, seeAlso, scope) ? Object.assign(make(linked), { linked: true }) : make(own);
  const named = members.filter(({ name }) => name !== '$nodename');
  for (const member of named) if (member.isShutOut) reading.shutOut.set(member.name, member.line ?? 1);
  const properties = named
    .filter(({ isNode }) => !isNode)
    .map((each) => describe(each, (setting) => rowOf(each, setting)));
  const children = named
    .filter(({ isNode }) => isNode)
    .map((each) => describe(each, (setting) => childOf(each, setting, depth)));
  const nodeRules = [
    ...nodeRulesOf(parts, choices, (part) => !isLinkedPart(part, seeAlso), own),
    ...(repeatsAncestor ? [{ kind: 'recursive' as const }] : []),
    ...asLinked(nodeRulesOf(parts, choices, (part) => isLinkedPart(part, seeAlso), linked)),
  ];
  const about = withoutEmpty({
    ...(isMain && nameOf(members, reading)),
    ...descriptionsOf(parts, members, reading, isMain),
    constraints: nodeRulesInWords(nodeRules),
    nodeRules,
    rules: distinctRules([...rawRules(own), ...asLinked(rawRules(linked))]),
    inherits: inheritedIds(parts, reading),
    seeAlso: distinct([...seeAlso].map(({ file }) => file.id)),
    closedBy,
    open: !isComplete || repeatsAncestor || undefined,
  });
  const node: BindingNode = { role: isMain ? 'main' : 'child', ...about, properties, children };
  reading.chains.set(node, scope.chains);
  return node;
}

function childOf(member: Member, setting: Setting, depth: number): BindingNode {
  const { reading } = setting;
  const definitions = member.definitions.filter(({ schema }) => !schema.never);
  const parts = withoutSharedGuards([...definitions, ...plainEndpoint(member, reading)]);
  const node = member.sameAs ? pointerTo(member.sameAs) : inheritedOnce(nodeOf, parts, reading, depth + 1);
  const inheritedFrom = definerOf(member, reading);
  const heading = withoutEmpty({
    name: member.isPattern ? readableName(member.name) : member.name,
    pattern: member.isPattern ? member.name : undefined,
    line: member.line,
    ...casesOf(member, setting, () => ({})),
    inheritedFrom,
    builtIn: isBuiltIn(member),
    orProperty:
      definitions.some(({ schema }) => insistsOnNode(schema, reading)) || definitions.length === 0
        ? undefined
        : (true as const),
  });
  if (inheritedFrom !== undefined && !hasEarlyRows(inheritedFrom)) linkIfLarge(node, inheritedFrom);
  return Object.assign(node, heading);
}

/** The graph leaves a port's `endpoint` for the binding to describe. Where that does not, it is still an endpoint. */
function plainEndpoint({ name, definitions: [only, another] }: Member, { library }: Reading): Part[] {
  if (name !== 'endpoint' || another || only?.schema.file.id !== 'graph' || only.schema.ref) return [];
  const { schema } = library.resolve({ text: '#/$defs/endpoint-base', line: 1, file: only.schema.file });
  return schema ? [{ ...only, schema }] : [];
}

function inheritedIds(parts: readonly Part[], reading: Reading): string[] {
  const ids = parts.flatMap(({ schema: { ref, file } }) => {
    return [file.id, (ref && reading.library.resolve(ref).id) ?? file.id];
  });
  return distinct(ids).filter((id) => id !== reading.file.id);
}

/** Inside a child node, what it takes for the child to exist goes without saying, unless compatibles differ in it. */
function withoutSharedGuards(definitions: readonly Part[]): Part[] {
  const direct = withoutPatterns(definitions);
  const shared = new Set(
    direct[0]?.guards.filter(
      (guard) =>
        direct.every(({ guards }) => guards.includes(guard)) &&
        guard.scope.truths(guard).every((truth) => truth !== false),
    ),
  );
  return definitions.map((part) => ({ ...part, guards: part.guards.filter((guard) => !shared.has(guard)) }));
}

function pointerTo(sibling: string): BindingNode {
  const nodeRules: NodeRule[] = [{ kind: 'sameAs', name: sibling }];
  return {
    role: 'child',
    constraints: nodeRulesInWords(nodeRules),
    nodeRules,
    open: true,
    properties: [],
    children: [],
  };
}
