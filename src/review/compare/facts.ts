import type { Property } from '../../model/binding.ts';
import type { PropertyType } from '../../model/values/shape.ts';
import type { Difference, Exactness } from '../change.ts';
import { compareByCase, type Facts } from './cases.ts';
import type { Comparison } from './comparison.ts';
import { wording } from './prose.ts';
import { compareDeprecation, compareValues } from './values.ts';

/** How one property differs, for boards that have a compatible of both sides. */
export function compareProperty(
  before: Property,
  after: Property,
  { compatibles, exactness, heirs }: Comparison,
): Difference[] {
  const named = after.name.endsWith('-names') || after.type?.includes('string') === true;
  const byCase = compareByCase(before, after, compatibles, (old, current) => {
    const presence = comparePresence(old, current, exactness);
    if (old.presence === 'forbidden' || current.presence === 'forbidden') return presence;
    return [
      ...presence,
      ...compareDefaults(old, current, exactness),
      ...compareValues(old, current, exactness, named),
      ...compareConstraints(old, current, exactness),
    ];
  });
  const differences = [
    // Prose seldom says which device each rule is for, so a schema that does is only being exact.
    ...byCase.map((found) =>
      exactness === 'mixed' && (found.compatibles || heirs.length > 1) ? { ...found, breaking: false } : found,
    ),
    ...compareTypes(before, after, exactness),
    ...compareDeprecation(before, after),
  ];
  // In a text binding the facts are read from the description, which changes along with them.
  return exactness === 'prose' && differences.length > 0
    ? differences
    : [...differences, ...compareDescriptions(before, after, exactness)];
}

/** A presence that differs. Optional and unstated count as the same. */
export function comparePresence(old: Facts, current: Facts, exactness: Exactness): Difference[] {
  const [before, after] = [old.presence ?? 'unstated', current.presence ?? 'unstated'];
  const isLax = (presence: string): boolean => presence === 'optional' || presence === 'unstated';
  if (before === after || (isLax(before) && isLax(after))) return [];
  const isVague = (presence: string): boolean => presence === 'unstated' || presence === 'conditional';
  if (exactness === 'mixed' && (isVague(before) || isVague(after))) return [];
  const isStricter = after === 'required' || after === 'forbidden';
  return [
    { kind: 'presence', before, after, breaking: isStricter && (exactness === 'exact' || before !== 'unstated') },
  ];
}

/** Rules in words can be told apart, but not weighed. */
export function compareConstraints(old: Facts, current: Facts, exactness: Exactness): Difference[] {
  const [before, after] = [old.constraints ?? [], current.constraints ?? []];
  if (exactness === 'mixed' || before.length + after.length === 0) return [];
  if (new Set(before).symmetricDifference(new Set(after)).size === 0) return [];
  return [{ kind: 'values', aspect: 'constraints', before, after, breaking: false }];
}

function compareDefaults({ default: before }: Facts, { default: after }: Facts, exactness: Exactness): Difference[] {
  const breaking = before !== undefined && after !== undefined;
  if (String(before) === String(after) || (exactness === 'mixed' && typeof before !== typeof after)) return [];
  return [{ kind: 'default', before, after, breaking }];
}

function compareTypes(old: Property, current: Property, exactness: Exactness): Difference[] {
  const [before, after] = [old.type, current.type];
  const sources = [old.typeFrom, current.typeFrom];
  if (!before || !after || before === after || sources.includes('inferred')) return [];
  const bothStated = sources.every((source) => source === 'stated');
  const differs = encodingOf(before) !== encodingOf(after) && ![before, after].includes('prop-encoded-array');
  if (!differs && (exactness === 'mixed' || !bothStated)) return [];
  return [{ kind: 'type', before, after, breaking: differs && bothStated }];
}

/** Types of one encoding are written alike in a board file. */
function encodingOf(type: PropertyType): string {
  if (type === 'flag') return type;
  return type.includes('string') ? 'string' : (/8|16|64/.exec(type)?.[0] ?? 'cells');
}

function compareDescriptions(old: Property, current: Property, exactness: Exactness): Difference[] {
  if (exactness === 'mixed' || old.inheritedFrom !== current.inheritedFrom) return [];
  const [before, after] = [old, current].map((side) => (side.descriptionFrom ? undefined : side.description));
  if (before === after || wording(before ?? '') === wording(after ?? '')) return [];
  return [{ kind: 'description', before, after, breaking: false }];
}
