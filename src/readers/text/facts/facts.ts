import { type DtsProperty, stringsOf } from '../../../dts/tree.ts';
import type { Property } from '../../../model/binding.ts';
import type { AllowedValue, Bounds, Scalar } from '../../../model/values/shape.ts';
import { squeeze } from '../../../model/wording.ts';
import { hasVendor, varies } from '../names.ts';
import type { Body } from '../outline/bodies.ts';
import { opening, sentencesOf } from '../sentences.ts';
import { defaultOf } from './default.ts';
import { namedEntries } from './items.ts';
import { pinList } from './pins.ts';
import { rangeOf } from './range.ts';
import { cellsOf } from './shown-type.ts';
import { MAY_BE_LIST } from './suffix-type.ts';
import { typeOf } from './type.ts';
import { unitOf } from './unit.ts';
import { type Allowed, allowedValues, cellCount } from './values.ts';

type Facts = Omit<Property, 'name' | 'presence'>;
type Words = Pick<Body, 'description' | 'typeText'>;

/** What an entry's words say of one property's value. A fact that its `settings` in the examples contradict is left out. */
export function factsOf(name: string, { description, typeText }: Words, settings: readonly DtsProperty[]): Facts {
  const facts: Facts = typeOf(name, settings, squeeze(opening(description)), typeText);
  if (description) facts.description = description;
  for (const [key, fact] of Object.entries(valueFacts(name, facts, settings))) {
    if (fact !== undefined) Object.assign(facts, { [key]: fact });
  }
  return facts;
}

function valueFacts(name: string, typed: Facts, settings: readonly DtsProperty[]): Facts {
  const { type, description = '' } = typed;
  if (name === 'compatible' || type === 'flag' || type?.startsWith('phandle')) return {};
  if (name.endsWith('-names')) return namedEntries(description, settings);
  if (/^#.*-cells$/.test(name)) return { values: cellCount(description) };
  return pinList(name, description) ?? scalarFacts(name, typed, settings);
}

function scalarFacts(name: string, typed: Facts, settings: readonly DtsProperty[]): Facts {
  const { type = '', typeText = '', description = '' } = typed;
  // A `Value type:` may go on after the type: `<u32>; uA; range [100mA : 3A]`.
  const terms = /; ?(.*)/.exec(opening(typeText))?.[1];
  const shown = settings.flatMap(scalarsOf);
  const isString = type.includes('string');
  const isCompound = !isString && /array|matrix/.test(type);
  const unit = isString
    ? undefined
    : unitOf(name, squeeze(opening(terms ? `${terms}; ${description}` : description)), shown, isCompound);
  const sentences = sentencesOf(description);
  if (isCompound) {
    const value = defaultOf(sentences, { name, unit, isString });
    // Vendors also call a single cell a `prop-encoded-array`.
    const isOneCell =
      type === 'prop-encoded-array' &&
      hasVendor(name) &&
      shown.length === settings.length &&
      !MAY_BE_LIST.test(opening(description));
    return { unit: unit === 'bits' ? undefined : unit, default: Array.isArray(value) || isOneCell ? value : undefined };
  }
  const listed = name.endsWith('*') ? undefined : allowedValues(description, sentences, { unit, isString });
  const allowed = listed && shown.every((value) => isAllowed(value, listed)) ? listed : undefined;
  // A range beside `acme,pad-N` is as likely to be N's.
  const range =
    isString || allowed || name.endsWith('-range') || varies(name)
      ? undefined
      : rangeOf(terms ? [terms, ...sentences] : sentences, unit);
  return {
    unit: allowed && areCodes(allowed) ? undefined : unit,
    default: defaultOf(sentences, { name, unit, isString, values: allowed?.values }),
    range: range && shown.every((value) => isWithin(value, range)) ? range : undefined,
    ...allowed,
  };
}

/** In "0 - 10 mA, 1 - 20 mA" the values stand for quantities, and have no unit themselves. */
function areCodes({ values }: Allowed): boolean {
  const isCode = ({ value, meaning = '' }: AllowedValue): boolean =>
    /^\d/.test(meaning) && Number.parseFloat(meaning) !== value;
  return values.some(isCode) && values.every(({ value }) => typeof value === 'number' && value < 256);
}

/** A number in an example says nothing against a list of macros. */
function isAllowed(shown: Scalar, { values }: Allowed): boolean {
  return values.some(({ value }) => value === shown || typeof value !== typeof shown);
}

function isWithin(shown: Scalar, { min, max }: Bounds): boolean {
  return typeof shown !== 'number' || (shown >= (min ?? shown) && shown <= (max ?? shown));
}

function scalarsOf(setting: DtsProperty): Scalar[] {
  const cells = cellsOf(setting.values);
  return [...stringsOf(setting), ...cells.flatMap((cell) => (cell.kind === 'number' ? [cell.value] : []))];
}
