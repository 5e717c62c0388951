import type { Reading } from '../reading.ts';
import type { Chain } from './chain.ts';
import { chainsOf } from './chains.ts';
import type { Member } from './member.ts';
import { alwaysApplies, isOwn, type Part } from './parts.ts';
import type { Scope } from './scope.ts';

/** Tells a scope what is known of its node: what it always has, and the ways to write its `compatible`. */
export function fillScope(scope: Scope, members: readonly Member[], parts: readonly Part[], reading: Reading): void {
  const required = members.filter(({ requirements }) => requirements.some(({ guards }) => guards.length === 0));
  scope.required = new Set(required.map(({ name }) => name));
  scope.chains = ownChains(members, scope, reading);
  if (scope.chains.length === 0 && scope.depth === 0) scope.chains = selectedChains(reading);
  // Each pattern is later tried on the other strings.
  reading.budget.spend(scope.chains.filter(([head]) => head?.pattern).length * scope.chains.length);
  const mayLackOne = scope.chains.length > 0 && !scope.required.has('compatible');
  const asksForOne = ({ schema }: Part): boolean =>
    schema.branches?.some(({ test }) => test.required?.has('compatible')) ?? false;
  if (mayLackOne && parts.some(asksForOne)) scope.chains.push([]);
}

/** A binding claims only the strings that it names itself. A rule that names them again adds none. */
function ownChains(members: readonly Member[], scope: Scope, reading: Reading): Chain[] {
  const definitions = members.find(({ name, isPattern }) => name === 'compatible' && !isPattern)?.definitions ?? [];
  const own = definitions.filter((part) => isOwn(part, reading));
  const chainsIn = (parts: Part[]): Chain[] =>
    parts.flatMap(({ schema }) => chainsOf(schema, reading)).filter((chain) => chain.some(Boolean));
  const unconditional = chainsIn(own.filter((part) => alwaysApplies(part, scope)));
  const further = chainsIn(own.filter((part) => !alwaysApplies(part, scope)));
  if (further.length === 0) return unconditional;
  const names = new Set(unconditional.flat().map((link) => link?.name));
  return [...unconditional, ...further.filter((chain) => chain.some((link) => link && !names.has(link.name)))];
}

/** A binding that lists no string may still name some in `select`, and then it is theirs. */
function selectedChains(reading: Reading): Chain[] {
  const test = reading.file.select?.properties?.get('compatible');
  const links = (test ? chainsOf(test, reading) : []).flat();
  return links.flatMap((link) => (link && !link.pattern ? [[{ ...link, selected: true as const }]] : []));
}
