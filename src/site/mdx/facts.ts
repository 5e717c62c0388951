import type { ValueFacts } from '../../model/binding.ts';
import type { AllowedValue, Scalar } from '../../model/values/shape.ts';
import { boundsInWords } from '../../model/wording.ts';
import type { Context } from './context.ts';
import { inlineProse } from './prose.ts';
import { code, element, joined, lineElement, list, type Mdx, type MdxNode, nodesOf, paragraph, text } from './tree.ts';

/** A property's default, range, entries, values and further rules, as a person would say them. */
export function valueFacts(facts: ValueFacts, context: Context, unit?: string): MdxNode[] {
  const { default: preset, range, values = [], constraints = [] } = facts;
  return nodesOf([
    preset !== undefined && fact('Default', joined([preset].flat().map(literal), ', ')),
    range && fact('Range', boundsInWords(range, number)),
    unit !== undefined && fact('Unit', text(unit)),
    entries(facts, context),
    values.length > 0 && allowedValues(values, context),
    ruleFact(constraints, context),
  ]);
}

/** Further rules in words. Several are one list, since they may be an "Either" and its "Or". */
export function ruleFact(sentences: readonly string[], context: Context): Mdx {
  const rules = sentences.map((sentence) => inlineProse(sentence, context));
  return rules.length > 1
    ? listFact(
        'Rules',
        rules.map((rule) => paragraph(rule)),
      )
    : fact('Rule', rules);
}

/** A labelled fact that is one line of text. */
export function fact(label: string, content: Mdx): Mdx {
  const nodes = nodesOf(content);
  return nodes.length > 0 && lineElement('Fact', { label }, nodes);
}

/** A labelled fact that is a list. */
export function listFact(label: string, items: readonly Mdx[], start?: number): Mdx {
  return items.length > 0 && element('Fact', { label }, list(items, start));
}

function entries({ count, items = [] }: ValueFacts, context: Context): Mdx {
  const amount = count && boundsInWords(count);
  const label = amount
    ? `${amount.replace(/^at/, 'At')} ${/(^|most |least )1$/.test(amount) ? 'entry' : 'entries'}`
    : 'In order';
  if (items.length === 0) return amount ? element('Fact', { label }) : undefined;
  if (items.every(isName)) return fact(label, joined(items.map(literal), ', '));
  const described = items.map((item) => paragraph(isName(item) ? literal(item) : inlineProse(item, context)));
  return listFact(label, described, 1);
}

function allowedValues(values: readonly AllowedValue[], context: Context): Mdx {
  const label = values.length === 1 ? 'Value' : 'Values';
  const named = ({ value, written, pattern }: AllowedValue): Mdx => [
    pattern && 'any that matches ',
    literal(written ?? value),
  ];
  if (!values.some(({ meaning }) => meaning))
    return fact(label, joined(values.toSorted(patternsLast).map(named), ', '));
  const explained = values.map((each) =>
    paragraph(joined([named(each), inlineProse(each.meaning ?? '', context)], ': ')),
  );
  return listFact(label, explained);
}

/** A mask such as 4294967295 is known by its hexadecimal form. */
function number(value: number): string {
  const isMask = value >= 0xffff && Number.isSafeInteger(value) && /^[137]?f+$/.test(value.toString(16));
  return isMask ? `0x${value.toString(16)}` : String(value);
}

function literal(value: Scalar): Mdx {
  return code(value) ?? code('""');
}

function isName(item: string): boolean {
  return !/\s/.test(item);
}

function patternsLast(a: AllowedValue, b: AllowedValue): number {
  return Number(a.pattern ?? false) - Number(b.pattern ?? false);
}
