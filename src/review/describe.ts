import type { Scalar } from '../model/values/shape.ts';
import { boundsInWords, firstFew } from '../model/wording.ts';
import { type Change, type ChangeValue, NO_FALLBACK } from './change.ts';

/** Writes a name or a value that comes from a binding. */
type Quote = (text: string) => string;

const LONGEST_LIST = 6;

/** A change as a short plain sentence. */
export function describeChange(change: Change): string {
  return wordChange(change, (text) => text);
}

/** The same sentence, with all that it takes from the bindings passed through `quote`, or `subject` for its name. */
export function wordChange(change: Change, quote: Quote, subject: Quote = quote): string {
  const { kind, name, node, compatibles } = change;
  if (kind.startsWith('binding-')) return `${bindingClause(change, quote)}.`;
  const place = node === undefined ? '' : ` in ${quote(node)}`;
  const named = name === undefined ? `the binding${place}` : subject(name) + place;
  const scope = compatibles ? `, for ${list(compatibles, quote)}` : '';
  return `${clause(change, named, quote)}${scope}.`;
}

function bindingClause({ kind, aspect, binding, before, compatibles }: Change, quote: Quote): string {
  if (kind === 'binding-added') return compatibles ? `New binding, for ${list(compatibles, quote)}` : 'New binding';
  if (kind === 'binding-removed') return compatibles ? `Removed, and with it ${list(compatibles, quote)}` : 'Removed';
  const origin = before === binding ? '' : ` from ${quote(String(before))}`;
  return aspect === 'conversion' ? `Converted to YAML${origin}` : `Moved here${origin}`;
}

function clause(change: Change, named: string, quote: Quote): string {
  const { kind, aspect, before, after } = change;
  const noun = aspect === 'node' ? 'child node' : 'property';
  switch (kind) {
    case 'compatible-added':
      return before ? `Compatible ${named} moved here from ${show(before, quote)}` : `New compatible ${named}`;
    case 'compatible-removed':
      return after ? `Compatible ${named} moved to ${show(after, quote)}` : `Removed compatible ${named}`;
    case 'property-added':
      return after === 'unstated' ? `New ${noun} ${named}` : `New ${after} ${noun} ${named}`;
    case 'property-removed':
      return `Removed ${noun} ${named}`;
    case 'presence':
      if (aspect === 'deprecated') return `${named} is ${after ? 'now' : 'no longer'} deprecated`;
      return `${aspect === 'node' ? 'Child node ' : ''}${named} is now ${after} (was ${before})`;
    case 'description':
      return `The description of ${named} changed`;
    case 'values':
      return valuesClause(change, named, quote);
    default:
      return transition(`The ${kind} of ${named}`, change, quote);
  }
}

function valuesClause(change: Change, named: string, quote: Quote): string {
  const { aspect, before, after } = change;
  if (aspect === 'count') return transition(`The number of entries in ${named}`, change, quote);
  if (aspect === 'order') return transition(`The order of ${named}`, change, quote);
  if (aspect === 'fallbacks')
    return `The fallback list of ${named} is now ${chains(after, quote)} (was ${chains(before, quote)})`;
  if (!Array.isArray(before) || !Array.isArray(after)) return transition(`What ${named} allows`, change, quote);
  const isRules = aspect === 'constraints';
  // A rule is a sentence of its own, which needs its ends marked inside this one.
  const write: Quote = isRules ? (rule) => `"${quote(rule)}"` : quote;
  const [gains, loses] = isRules ? ['gain', 'lose'] : ['now allows', 'no longer allows'];
  const parts = [
    { verb: loses, values: without(before, after) },
    { verb: gains, values: without(after, before) },
  ].flatMap(({ verb, values }) => (values.length > 0 ? [`${verb} ${list(values, write)}`] : []));
  if (parts.length === 0) return transition(`What ${named} allows`, change, quote);
  return `${isRules ? `The rules for ${named}` : named} ${parts.join(', and ')}`;
}

function transition(what: string, { before, after }: Change, quote: Quote): string {
  const was = before === undefined ? 'not stated' : show(before, quote);
  return `${what} is ${after === undefined ? 'no longer stated' : `now ${show(after, quote)}`} (was ${was})`;
}

/** Each chain has commas of its own, and an empty one is no value to quote. */
function chains(value: ChangeValue | undefined, quote: Quote): string {
  const all = Array.isArray(value) ? value : [];
  return all.map((chain) => (chain === NO_FALLBACK ? 'empty' : quote(String(chain)))).join(' or ');
}

function without(values: Scalar[], others: Scalar[]): Scalar[] {
  const excluded = new Set(others.map(String));
  return values.filter((value) => !excluded.has(String(value)));
}

function show(value: ChangeValue, quote: Quote): string {
  if (Array.isArray(value)) return list(value, quote);
  return typeof value === 'object' ? boundsInWords(value) : quote(String(value));
}

/** The first few of `values`, and how many more there are. */
export function list(values: readonly Scalar[], quote: Quote): string {
  const most = values.length > LONGEST_LIST + 1 ? LONGEST_LIST : values.length;
  return firstFew(values, most, (value) => quote(String(value))) || 'nothing';
}
