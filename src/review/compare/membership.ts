import type { BindingNode, Property } from '../../model/binding.ts';
import type { Matchable } from '../../model/match.ts';
import { vendorOf } from '../../model/names.ts';
import { isAllowedAnywhere } from '../../model/standard.ts';
import type { Difference } from '../change.ts';
import { compatiblesWith } from './cases.ts';
import { type Comparison, isOpen, nameOfNode, takesAnyName } from './comparison.ts';
import { isIncomplete } from './pair.ts';

type Member = Matchable & Pick<Property, 'cases' | 'inheritedFrom'> & Pick<BindingNode, 'presence'>;

/** Text takes these for granted, where a schema must list them. */
const SELF_EVIDENT = /^(?:reg|#.+-cells)$/;

/** What it means that `node` has a property which `old` lacked. Nothing, where it was only written elsewhere. */
export function propertyAddition(member: Member, old: BindingNode, node: BindingNode, on: Comparison): Difference[] {
  const { exactness, compatibles: shared } = on;
  if (member.presence === 'forbidden' && !member.cases) return [];
  if (exactness !== 'exact' && on.namesIn(on.before).covers(member)) return [];
  const requiring = compatiblesWith('required', member, shared);
  const isRequired = shared.length > 0 ? requiring.length > 0 : member.presence === 'required';
  const breaking = isRequired && on.oldNodes.has(node) && !boardsMayHave(member, old, on);
  if (!breaking && isNoNews(member, old, on)) return [];
  const compatibles = isRequired && requiring.length < shared.length ? requiring : undefined;
  return [{ kind: 'property-added', after: isRequired ? 'required' : member.presence, breaking, compatibles }];
}

/** What it means that `old` had a property which `node` lacks. Nothing, where it is only written elsewhere. */
export function propertyRemoval(member: Member, old: BindingNode, node: BindingNode, on: Comparison): Difference[] {
  const { exactness, compatibles } = on;
  if (on.after !== on.heirs[0] || isIncomplete(on.after) || member.presence === 'forbidden') return [];
  const homes = exactness === 'exact' ? [node, ...on.heirs.slice(1)] : on.heirs;
  if (homes.some((home) => on.namesIn(home).covers(member))) return [];
  const isDelegated = delegates(member, old, node, on);
  if (isDelegated && (exactness === 'mixed' ? !vendorOf(member.name) : member.inheritedFrom !== undefined)) return [];
  if (exactness === 'mixed' && (isAllowedAnywhere(member.name) || old.role === 'client')) return [];
  const forbidding = compatiblesWith('forbidden', member, compatibles);
  const isHarmless =
    isDelegated ||
    (exactness === 'mixed' && on.wordsIn(on.after).has(member.name)) ||
    isAllowedAnywhere(member.name) ||
    (forbidding.length > 0 && forbidding.length === compatibles.length) ||
    isRewritten(member, old, node, on);
  return [{ kind: 'property-removed', before: member.presence, breaking: !isHarmless }];
}

/** As `propertyRemoval`, for a child node. */
export function nodeRemoval(child: BindingNode, old: BindingNode, node: BindingNode, on: Comparison): Difference[] {
  return node.children.some(takesAnyName) ? [] : propertyRemoval(asMember(child), old, node, on);
}

/** A child node, which comes and goes as a property does. */
export function asMember(child: BindingNode): Member {
  return { ...nameOfNode(child), presence: child.presence ?? 'optional', cases: child.cases };
}

/** The old side allowed it already, or it came with a merge, or with the schemas that a conversion builds on. */
function isNoNews(member: Member, old: BindingNode, on: Comparison): boolean {
  const { before, after, relation, ancestors, exactness, namesIn } = on;
  if (relation === 'handover' || (!member.match && namesIn(old).covers(member))) return true;
  if (exactness === 'mixed' && (member.inheritedFrom !== undefined || isAllowedAnywhere(member.name))) return true;
  const isMergedIn = before.id !== after.id && ancestors.some(({ id }) => id === after.id);
  return isMergedIn || ancestors.some((other) => other !== before && namesIn(other).has(member.name));
}

/** Boards that followed the old binding may well set the property, although it had no row. */
function boardsMayHave({ name, inheritedFrom }: Member, old: BindingNode, on: Comparison): boolean {
  const { before, after } = on;
  if (isIncomplete(before)) return true;
  if (on.exactness === 'exact') return on.namesIn(old).has(otherSpelling(name));
  const definer = inheritedFrom ?? after.id;
  return (
    on.wordsIn(before).has(name) ||
    on.namesIn(before).has(otherSpelling(name)) ||
    (on.exactness === 'mixed' && SELF_EVIDENT.test(name)) ||
    (definer !== before.id && (before.references ?? []).some(({ target }) => target === definer))
  );
}

/** The node leaves some properties to a schema that was not read with it, and this may be one. */
function delegates(member: Member, old: BindingNode, node: BindingNode, on: Comparison): boolean {
  if (on.exactness === 'prose') return false;
  if (on.exactness === 'mixed') return on.newNodes.has(old) ? isOpen(node) : on.hasOpenNode;
  if (node.seeAlso?.length) return true;
  // The core schemas, which a kernel tree lacks, define no vendor's properties.
  const extendsAny = on.after.references?.some(({ kind }) => kind === 'extends') === true;
  return node.open === true && (!old.open || (extendsAny && !vendorOf(member.name)));
}

/** Whether one pattern covers another cannot be told, so a rewritten one gets the benefit of the doubt. */
function isRewritten({ name, match }: Member, old: BindingNode, node: BindingNode, { namesIn }: Comparison): boolean {
  if (match !== 'pattern') return match === 'template' || namesIn(node).has(otherSpelling(name));
  return namesIn(node).patterns.some((other) => !namesIn(old).has(other.name));
}

/** Drivers read `reset-gpio` and `reset-gpios` alike. */
function otherSpelling(name: string): string {
  return name.replace(/gpios?$/, (suffix) => (suffix === 'gpio' ? 'gpios' : 'gpio'));
}
