import { opposite } from '../rules/holds.ts';
import { boundsInWords, countInWords, listed } from '../wording.ts';
import { breachOf, isBreach } from './allowed.ts';
import { isWithin } from './intersect.ts';
import { keywordSentences } from './phrase.ts';
import type { Bounds, Scalar, Shape, ValueKeyword } from './shape.ts';

/** A value as a schema sees it: a list of entries, which may be lists of cells. What is not known is undefined. */
export type Datum = Scalar | undefined | Datum[];

/** How a value breaks a rule: what it `has`, but what is `wanted`. */
export interface Explanation {
  of: 'count' | 'value';
  has: string;
  wanted: string;
}

/** A value breaks a rule. Most misfits only answer a condition, and are never put into words. */
export interface Misfit {
  explain(): Explanation;
}

/** Undefined where it cannot be judged. */
export type Fit = true | undefined | Misfit;

const MOST_SHOWN = 12;

/** Whether a value has a shape. Types are left to the caller, who knows how the value is written. */
export function fitOf(datum: Datum, shape: Shape, depth = 0): Fit {
  const { never, values, range, count, tuple, each, keywords, choices, opaque } = shape;
  if (never) return wrongValue(datum, () => 'the binding allows no value there');
  const fits: Fit[] = opaque ? [undefined] : [];
  if (datum === undefined)
    return (values ?? range ?? count ?? tuple ?? each ?? keywords ?? choices ?? opaque) ? undefined : true;
  const list = Array.isArray(datum) ? datum : [datum];
  if (count && !isWithin(list.length, count)) return wrongCount(list.length, count, depth);
  if (values ?? range) fits.push(scalarFit(datum, shape, depth));
  if (tuple ?? each) {
    list.forEach((entry, index) => {
      const fit = tuple?.[index] ? fitOf(entry, tuple[index], depth + 1) : true;
      fits.push(typeof fit === 'object' && list.length > 1 ? atPlace(fit, index, depth) : fit);
      if (each) fits.push(fitOf(entry, each, depth + 1));
    });
  }
  for (const keyword of keywords ?? []) fits.push(keywordFit(datum, keyword, tuple?.length ?? 0, depth));
  for (const choice of choices ?? [])
    fits.push(
      anyFit(
        choice.map((form) => fitOf(datum, form, depth)),
        datum,
      ),
    );
  return allFit(fits);
}

/** The first misfit, or else whether all is known. */
export function allFit(fits: readonly Fit[]): Fit {
  return fits.find((fit) => typeof fit === 'object') ?? (fits.includes(undefined) ? undefined : true);
}

/** Whether a value has one of several forms, given how it fits each. */
export function anyFit(fits: readonly Fit[], datum: Datum): Fit {
  if (fits.includes(true)) return true;
  const misfits = fits.filter((fit) => typeof fit === 'object');
  if (misfits.length === 0 || misfits.length < fits.length) return undefined;
  return {
    explain() {
      const all = misfits.map((misfit) => misfit.explain());
      const first = all[0] as Explanation;
      if (all.every(({ has, wanted }) => has === first.has && wanted === first.wanted)) return first;
      if (all.every(({ of, has }) => of === 'count' && has === first.has))
        return { ...first, wanted: 'no form that the binding allows has that many' };
      return { of: 'value', has: shown(datum), wanted: 'that is none of the forms that the binding allows' };
    },
  };
}

/** A value for a message. */
export function shown(datum: Datum): string {
  const parts = [datum].flat(2).slice(0, MOST_SHOWN + 1) as (Scalar | undefined)[];
  const words = parts.map((part, index) => (part === undefined || index === MOST_SHOWN ? '…' : written(part)));
  if (parts.some((part) => typeof part === 'string')) return words.join(', ');
  return parts.length === 1 && parts[0] !== undefined ? words.join('') : `<${words.join(' ')}>`;
}

function written(value: Scalar): string {
  return typeof value === 'number' && value > 0xffff && value % 10 !== 0 ? `0x${value.toString(16)}` : listed([value]);
}

function wrongValue(datum: Datum, wanted: () => string): Misfit {
  return { explain: () => ({ of: 'value', has: shown(datum), wanted: wanted() }) };
}

function wrongCount(length: number, count: Bounds, depth: number): Misfit {
  return {
    explain() {
      const has = countInWords({ min: length, max: length }, depth === 0 ? 'entry' : 'cell');
      const wanted = `the binding allows ${boundsInWords(count)}`;
      return { of: 'count', has: depth === 0 ? has : `an entry of ${has}`, wanted };
    },
  };
}

function atPlace(misfit: Misfit, index: number, depth: number): Misfit {
  return {
    explain() {
      const told = misfit.explain();
      return { ...told, wanted: `${told.wanted} as ${depth === 0 ? 'entry' : 'cell'} ${index + 1}` };
    },
  };
}

/** dt-schema takes a rule for one number or string, said of a list, to be about a list of one. */
function scalarFit(datum: Datum, { values, range }: Shape, depth: number): Fit {
  if (Array.isArray(datum)) {
    if (datum.length === 1) return scalarFit(datum[0], { values, range }, depth + 1);
    return values ? wrongCount(datum.length, { min: 1, max: 1 }, depth) : undefined;
  }
  if (datum === undefined) return undefined;
  const alike = { values: values?.filter(({ value }) => typeof value === typeof datum), range };
  if (alike.values?.length !== 0 && !isBreach(datum, alike)) return true;
  // A number that is too large for a double is kept as a string.
  if (typeof datum === 'number' && values?.some(({ value }) => typeof value === 'string')) return undefined;
  return wrongValue(datum, () =>
    alike.values?.length === 0
      ? `the binding allows only ${listed(values?.map(({ value }) => value) ?? [])}`
      : (breachOf(datum, alike) ?? ''),
  );
}

function keywordFit(datum: Datum, keyword: ValueKeyword, listedEntries: number, depth: number): Fit {
  const list = Array.isArray(datum) ? datum : [datum];
  const verdict = (holds: boolean | undefined): Fit =>
    holds === false
      ? wrongValue(datum, () => `the binding says "${keywordSentences({ keywords: [keyword] })}"`)
      : holds;
  const isMet = (fits: Fit[]): boolean | undefined =>
    fits.includes(true) || (fits.includes(undefined) ? undefined : false);
  switch (keyword.kind) {
    case 'prose':
    case 'mayContain':
      return true;
    case 'contains':
    case 'notContains': {
      // dt-schema leaves the inside of `contains` as it is, and there a rule for a list says nothing of a string.
      const forStrings = { ...keyword.shape, count: undefined, tuple: undefined, each: undefined };
      const isFound = isMet(
        list.map((entry) => fitOf(entry, typeof entry === 'string' ? forStrings : keyword.shape, depth + 1)),
      );
      return verdict(keyword.kind === 'contains' ? isFound : opposite(isFound));
    }
    case 'not':
      return verdict(opposite(isMet([fitOf(datum, keyword.shape, depth)])));
    case 'additionalItems':
      return allFit(list.slice(listedEntries || list.length).map((entry) => fitOf(entry, keyword.shape, depth + 1)));
    case 'uniqueItems': {
      const known = list.filter((entry) => ![entry].flat().includes(undefined)).map(String);
      return verdict(new Set(known).size === known.length);
    }
    case 'lists': {
      const cells = list.flat();
      return cells.includes(undefined)
        ? undefined
        : verdict(keyword.lists.some((each) => String(each) === String(cells)));
    }
    default: {
      const [only, ...others] = list.flat();
      if (others.length > 0) return true;
      return typeof only === 'number' ? verdict(NUMBER_TESTS[keyword.kind](only, Number(keyword.value))) : undefined;
    }
  }
}

const NUMBER_TESTS = {
  multipleOf: (value, step) => value % step === 0,
  exclusiveMinimum: (value, bound) => value > bound,
  exclusiveMaximum: (value, bound) => value < bound,
  minimum: (value, bound) => value >= bound,
  maximum: (value, bound) => value <= bound,
} satisfies Record<string, (value: number, given: number) => boolean>;
