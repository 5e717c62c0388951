import type { Presence, Requirement } from '../binding.ts';
import { distinct } from '../collections.ts';
import { shortListOf, uncapitalised } from '../wording.ts';
import type { Condition, PresenceRule } from './condition.ts';
import { conditionsInWords, isExhaustive } from './sentences.ts';
/** A presence with the rules that it depends on, and their sentence. */
export function requirementUnder(presence: Presence, rules: readonly PresenceRule[]): Requirement {
  const conditions = [...new Map(rules.map((rule) => [JSON.stringify(rule), rule])).values()];
  return conditions.length > 0 ? { presence, condition: presenceInWords(conditions), conditions } : { presence };
}

/** "Required when a is set. Otherwise not allowed". */
export function presenceInWords(rules: readonly PresenceRule[]): string {
  const [required, forbidden] = [casesOf('required', rules), casesOf('forbidden', rules)];
  const isOtherwiseForbidden =
    required.length === 1 && forbidden.length === 1 && isExhaustive([...required, ...forbidden]);
  return [
    sentenceOf('Required', required),
    isOtherwiseForbidden ? 'Otherwise not allowed' : sentenceOf('Not allowed', forbidden),
    sentenceOf('Allowed', casesOf('allowed', rules)),
    rules.some(({ kind }) => kind === 'shadowed') && 'Unless another row allows the name',
    ...rules.map((rule) => rule.kind === 'prose' && rule.text),
  ]
    .filter(Boolean)
    .join('. ');
}

function casesOf(kind: PresenceRule['kind'], rules: readonly PresenceRule[]): Condition[][] {
  return rules.flatMap((rule) => (rule.kind === kind && 'when' in rule ? [rule.when] : []));
}

function sentenceOf(verdict: string, cases: readonly Condition[][]): string | undefined {
  return cases.length > 0 ? `${verdict} ${distinct(cases.map(conditionsInWords)).join(', or ')}` : undefined;
}

type Device = readonly [name: string, requirement: Requirement];

/** Sums up a member's presence over several devices. */
export function requirementOver(devices: readonly Device[]): Requirement {
  const keyOf = ([, { presence, condition }]: Device): string => `${presence} ${condition}`;
  const byName = Map.groupBy(devices, ([name]) => name);
  const isDivided = (name: string): boolean => new Set(byName.get(name)?.map(keyOf)).size > 1;
  const divided = new Set([...byName.keys()].filter(isDivided));
  const label = ([name]: Device): string => (divided.has(name) ? `some forms of ${name}` : name);
  const groups = [...Map.groupBy(devices, keyOf).values()];
  const [first] = devices;
  if (first && groups.length === 1)
    return { presence: first[1].presence, condition: first[1].condition, conditions: first[1].conditions };
  const named = groups.flatMap((group) => (group[0] ? [{ ...group[0][1], names: distinct(group.map(label)) }] : []));
  const largest = named.reduce((most, group) => (group.names.length > most.names.length ? group : most));
  const isDominant = isWorthSaying(largest) && largest.names.length > 5 && named.length === 2;
  const [other] = named.filter((group) => group !== largest);
  // What no device needs is for the board's author to choose, even if some may not have it.
  const presences = new Set(named.map((group) => group.presence));
  const isNeverNeeded = presences.has('optional') && !presences.has('required') && !presences.has('conditional');
  const presence = isNeverNeeded ? 'optional' : 'conditional';
  if (isDominant && other && other.names.length < largest.names.length)
    return { presence, condition: exceptionSentence(largest, other) };
  return { presence, condition: named.filter(isWorthSaying).map(groupSentence).join('. ') };
}

type Group = Requirement & { names: string[] };

function isWorthSaying({ presence, condition }: Requirement): boolean {
  return presence !== 'optional' || condition !== undefined;
}

function groupSentence({ presence, condition = '', names }: Group): string {
  if (presence === 'required') return `Required for ${shortListOf(names)}`;
  if (presence === 'forbidden') return `Not allowed with ${shortListOf(names)}`;
  return `For ${shortListOf(names)}: ${uncapitalised(condition)}`;
}

/** Names the few devices, where most are the same. */
function exceptionSentence(most: Group, few: Group): string {
  const rule = most.presence === 'forbidden' ? 'Not allowed' : (most.condition ?? 'Required');
  if (isWorthSaying(few)) return `${groupSentence(few)}. Otherwise ${uncapitalised(rule)}`;
  if (most.presence === 'forbidden') return `Only allowed with ${shortListOf(few.names)}`;
  return `${rule}, except for ${shortListOf(few.names)}`;
}
