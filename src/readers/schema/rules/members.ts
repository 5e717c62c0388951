import { isImplied, NEEDED_BY, standsFor } from '../../../model/implicit.ts';
import { ANY_NAME } from '../../../model/members.ts';
import type { Reading } from '../reading.ts';
import type { Schema } from '../source/schema.ts';
import { admitted } from './admission.ts';
import { requiredByAll } from './choices.ts';
import { isNodeMember, isNodeSchema, saysNothing, splitForms } from './kinds.ts';
import type { Member } from './member.ts';
import { type Flattened, isOwn, type Part } from './parts.ts';
import { applyPatterns } from './patterns.ts';
import type { Scope } from './scope.ts';

/** `value` is the property form of a name or a pattern that may also be a node. */
type Namespace = 'name' | 'pattern' | `${'name' | 'pattern'} value`;
type Define = (namespace: Namespace, name: string, schema: Schema) => void;

const NONE: readonly Member[] = [];

/** The members of a node: the binding's own in its order, then the inherited ones that it allows. */
export function membersOf({ parts, choices }: Flattened, scope: Scope, reading: Reading): Member[] {
  const all: Member[] = [];
  const byName: Partial<Record<Namespace, Map<string, Member>>> = {};
  const memberFor = (namespace: Namespace, name: string, part: Part, line: number): Member => {
    byName[namespace] ??= new Map();
    let member = byName[namespace].get(name);
    if (!member) {
      member = {
        name,
        isPattern: namespace.startsWith('pattern'),
        isNode: false,
        definitions: [],
        requirements: [],
        neededBy: NONE,
        line: undefined,
      };
      byName[namespace].set(name, member);
      all.push(member);
    }
    if (isOwn(part, reading)) member.line ??= line;
    reading.budget.spend(1);
    return member;
  };

  const ordered = parts.toSorted((a, b) => Number(isOwn(b, reading)) - Number(isOwn(a, reading)));
  for (const part of ordered) {
    const { guards, via, whole } = part;
    forEachDefinition(part.schema, reading, (namespace, name, schema) => {
      memberFor(namespace, name, part, schema.line).definitions.push({ schema, guards, via, whole });
    });
  }
  for (const part of ordered)
    for (const [name, line] of part.schema.required ?? []) memberFor('name', name, part, line).requirements.push(part);
  for (const choice of choices)
    for (const name of requiredByAll(choice)) byName.name?.get(name)?.requirements.push(choice.part);

  for (const member of all) {
    member.isNode = isNodeMember(member, reading);
    dropImpliedForms(member);
  }
  const absorbed = applyPatterns(all, reading);
  const members = admitted(
    all.filter((member) => !absorbed.has(member)),
    parts.filter((part) => part.schema.additional?.never && scope.isGiven(part.guards)),
  );
  const isListed = (name: string): boolean => byName.name?.has(name) ?? false;
  for (const member of members) {
    if (isImplied(member.name, isListed) && !standsFor(member.name)) member.isImplied = true;
    const others = member.isNode ? undefined : NEEDED_BY.get(member.name);
    if (others) member.neededBy = members.filter(({ name, isNode }) => !isNode && others.includes(name));
  }
  return members;
}

/** Whether a schema only requires one name, so that under `not` it forbids that name. */
export function isLoneRequirement({ required, properties, oneOf, anyOf, allOf }: Schema): boolean {
  return required?.size === 1 && !(properties || oneOf || anyOf || allOf);
}

function forEachDefinition(schema: Schema, reading: Reading, define: Define): void {
  const defineForms = (namespace: 'name' | 'pattern', name: string, inner: Schema): void => {
    const forms = splitForms(inner, reading);
    define(namespace, name, forms?.node ?? inner);
    if (forms) define(`${namespace} value`, name, forms.value);
  };
  for (const [name, inner] of schema.properties ?? []) defineForms('name', name, inner);
  for (const [pattern, inner] of schema.patternProperties ?? []) defineForms('pattern', pattern, inner);
  for (const other of [schema.additional, schema.unevaluated])
    if (other && !other.never && (!saysNothing(other) || isNodeSchema(other, reading)))
      define('pattern', ANY_NAME, other);
  const { not } = schema;
  if (!not || !isLoneRequirement(not)) return;
  for (const name of not.required?.keys() ?? []) define('name', name, { ...not, required: undefined, never: true });
}

/** That a node takes the only form in which a member exists goes without saying, except to require or forbid it. */
function dropImpliedForms(member: Member): void {
  const { definitions } = member;
  const implied = definitions[0]?.guards.filter(
    (guard) => guard.kind === 'alternative' && definitions.every(({ guards }) => guards.includes(guard)),
  );
  if (!implied?.length) return;
  const without = (part: Part): Part => ({ ...part, guards: part.guards.filter((guard) => !implied.includes(guard)) });
  member.definitions = definitions.map((part) => (part.schema.never ? part : without(part)));
}
