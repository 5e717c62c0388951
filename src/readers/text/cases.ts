import type { Binding, Property } from '../../model/binding.ts';
import { allProperties } from '../../model/walk.ts';

const NEED = new Set(['required', 'mandatory', 'must', 'needed']);
/** The words that add nothing to "required for these compatibles". With any other, a condition says more than that. */
const FILLER = new Set(
  `additional and are be compatibility compatible compatibles device devices field following for if in includes is
   node nodes on only or properties property specified string strings the this when whenever with`.split(/\s+/),
);
const LONGEST_CONDITION = 1000;

/** Gives a case to each property whose condition only names compatibles that need it, so that narrowing settles it. */
export function addCases(binding: Binding): void {
  const known = new Set(binding.compatibles.map(({ name }) => name));
  for (const property of allProperties(binding)) {
    const named = needingCompatibles(property, known);
    if (named.size === 0) continue;
    const needing = binding.compatibles.filter(({ name, fallbacks = [] }) =>
      [name, ...fallbacks].some((each) => named.has(each)),
    );
    const { default: preset, range, values, items, count, constraints } = property;
    const facts = { default: preset, range, values, items, count, constraints };
    const { description, type, deprecated, ...sources } = property.sources ?? {};
    property.cases = [{ compatibles: needing.map(({ name }) => name), presence: 'required', ...facts, sources }];
  }
}

function needingCompatibles({ presence, condition = '' }: Property, known: ReadonlySet<string>): Set<string> {
  if (presence !== 'conditional' || condition.length > LONGEST_CONDITION) return new Set();
  const words = condition.match(/\w(?:[\w,.+-]*\w)?/g) ?? [];
  const others = words.filter((word) => !known.has(word)).map((word) => word.toLowerCase());
  const isPlain = others.some((word) => NEED.has(word)) && others.every((word) => NEED.has(word) || FILLER.has(word));
  return new Set(isPlain ? words.filter((word) => known.has(word)) : []);
}
