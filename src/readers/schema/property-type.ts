import type { Property } from '../../model/binding.ts';
import { distinct } from '../../model/collections.ts';
import { samplesOf } from '../../model/patterns/samples.ts';
import { standardProperty } from '../../model/standard.ts';
import { unitSuffixOf } from '../../model/standard-units.ts';
import { intersect } from '../../model/values/intersect.ts';
import type { PropertyType, Shape } from '../../model/values/shape.ts';
import { simplify } from '../../model/values/simplify.ts';
import { listOf } from '../../model/wording.ts';

/** A property's type: as stated, else as its name fixes it, else as its values show. Later shapes rank higher. */
export function typeOf(
  name: string,
  shapes: readonly Shape[],
  standard: PropertyType | undefined,
): Pick<Property, 'type' | 'typeFrom' | 'typeText'> {
  const whole = shapes.some(({ choices }) => choices) ? simplify(shapes.reduce(intersect)) : undefined;
  const stated = whole?.type ?? shapes.findLast(({ type }) => type)?.type;
  const typeText = shapes.findLast((shape) => shape.typeText)?.typeText;
  if (stated) return { type: stated, typeFrom: 'stated', typeText };
  const options = whole?.choices && distinct(whole.choices.flat().flatMap(({ type }) => type ?? []));
  if (options && options.length > 1) return { typeText: listOf(options, 'or') };
  const byName = standard ?? typeByUse(name, shapes) ?? typeBySuffix(name, shapes.map(simplify));
  if (byName) return { type: byName, typeFrom: 'standard', typeText };
  const shown = typeByValues(shapes.map(simplify));
  return { type: shown, typeFrom: shown && 'stated', typeText };
}

/** What is standard about every name that a pattern matches. */
export function standardOfAll(pattern: string): ReturnType<typeof standardProperty> {
  const [first, ...others] = samplesOf(pattern).map(standardProperty);
  return first?.type && others.every((other) => other === first) ? first : undefined;
}

/** Some bindings give these names a number or a string, so the usual type holds only where no rule hints at one. */
function typeByUse(name: string, shapes: readonly Shape[]): PropertyType | undefined {
  if (name === 'wakeup-source') return shapes.some((shape) => isList(shape) || isSingle(shape)) ? undefined : 'flag';
  if (!/(?:^|[,-])(?<!\bnr-|\bnum-)gpio$/.test(name)) return undefined;
  return shapes.some(hasValues) ? undefined : 'phandle-array';
}

function hasValues({ values, range, default: fallback, each, tuple = [], choices = [] }: Shape): boolean {
  const inner = [each ?? [], tuple, ...choices].flat();
  return (values ?? range ?? fallback) !== undefined || inner.some(hasValues);
}

/** To dt-schema every such property is a list; one that is given a single number's rules is a list of one. */
function typeBySuffix(name: string, shapes: readonly Shape[]): PropertyType | undefined {
  const cell = name === 'opp-hz' ? 'uint64' : unitSuffixOf(name)?.cell;
  if (!cell) return undefined;
  // The one suffix that dt-schema gives a single number.
  if (name.endsWith('-bps') && !shapes.some(isList)) return cell;
  if (shapes.some(({ tuple, each }) => (each ?? tuple?.[0])?.tuple)) return `${cell}-matrix`;
  return !shapes.some(isList) && shapes.some(isSingle) ? cell : `${cell}-array`;
}

function typeByValues(shapes: readonly Shape[]): PropertyType | undefined {
  const values = shapes.flatMap(({ values, tuple, each }) => values ?? (each ?? tuple?.[0])?.values ?? []);
  if (values.length === 0 || values.some(({ value }) => typeof value !== 'string' || /^0x/.test(value)))
    return undefined;
  return shapes.some(isList) ? 'string-array' : 'string';
}

function isList({ count, each, default: fallback, choices }: Shape): boolean {
  if (choices?.flat().some(isList)) return true;
  return count ? count.max !== 1 : each !== undefined || Array.isArray(fallback);
}

function isSingle({ count, values, range, default: fallback, choices, keywords }: Shape): boolean {
  return [count, values, range, fallback, choices, keywords].some((fact) => fact !== undefined);
}
