import { type DtsProperty, stringsOf } from '../../../dts/tree.ts';
import type { ValueFacts } from '../../../model/binding.ts';
import type { Prose } from '../../../model/values/shape.ts';
import { squeeze } from '../../../model/wording.ts';
import { valueListIn } from './value-list.ts';

const QUOTED_NAME = /"([\w.+-]{1,60})"(?! propert)/g;
const PROPERTY = /^(?:clocks|resets|interrupts|dmas|phys)$|-names$/;
const CERTAIN_CHOICE = /\bor\b|optional|\bonly\b/i;
const OPEN_ENDED = /\be\.?g\b|\bex\b|example|such as|\betc\b|\.\.\.|\blike\b|\bi\.e\b|typical|<\w+>|%[dsu]|\*"/i;
const PLACEHOLDER = /"\w*[a-z_.-][XN]\w*"/;
const ALTERNATIVES =
  /\bor\b|one of|either|any of|\bonly\b|optional|\bif\b|\bmay\b|\bcan\b|\bwhen\b|supported|valid|possible|\b(?:for|on) (?:\w+,\w|"\w+,|[A-Za-z]+\d{2}|others?\b)|\bSoCs?\b/i;

/**
 * The entries of a `*-names` list. They are `items` where the text gives one fixed list that the examples agree with,
 * and only `values` where it offers a choice.
 */
export function namedEntries(
  description: Prose,
  settings: readonly DtsProperty[],
): Pick<ValueFacts, 'items' | 'values'> {
  const text = squeeze(description);
  if (OPEN_ENDED.test(text) || PLACEHOLDER.test(text)) return {};
  const { names, isListed } = namesIn(description, text);
  const known = new Set(names);
  const shown = settings.map(stringsOf).filter((strings) => strings.length > 0);
  const fitting = shown.filter((strings) => strings.every((name) => known.has(name)));
  if (names.length === 0 || (shown.length > 0 && fitting.length === 0)) return {};
  const isConfirmed = fitting.length > 0 && fitting.every((strings) => strings.join() === names.join());
  const mayVary = ALTERNATIVES.test(text.replace(/only (?:one )?value/, ''));
  const isFixed = mayVary ? isConfirmed && !CERTAIN_CHOICE.test(text) : isConfirmed || shown.length === 0;
  if (isFixed) return { items: names };
  const isWhole = fitting.length === shown.length && (isListed || shown.length > 0);
  return isWhole ? { values: names.map((value) => ({ value })) } : {};
}

/** The names of a list that has one to a line, or else those in quotes. */
function namesIn(description: Prose, text: string): { names: string[]; isListed: boolean } {
  const listed = new Set(valueListIn(description, true)?.values.map(({ value }) => String(value)));
  const quoted = [...text.matchAll(QUOTED_NAME)].map(([, name = '']) => name).filter((name) => !PROPERTY.test(name));
  const isListed = listed.size > 0 && quoted.every((name) => listed.has(name));
  return { names: [...(isListed ? listed : new Set(quoted))], isListed };
}
