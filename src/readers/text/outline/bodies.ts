import { withoutVendor } from '../../../model/names.ts';
import { standardProperty } from '../../../model/standard.ts';
import type { Prose } from '../../../model/values/shape.ts';
import { type Line, marginOf, proseOf, restOf, trimBlank, unwrap } from '../../../prose/lines.ts';
import { awaitsName, type Entry } from '../layout/entry.ts';
import { type FieldName, fieldOf, isPropertyField } from '../layout/fields.ts';

/** An entry's words, with its `Usage:` and `Value type:` set apart. */
export interface Body {
  entry: Entry;
  /** The entry below, where the words are that one's. */
  sharedWith?: Entry;
  usage?: string;
  typeText?: string;
  description: Prose;
}

/** An entry's lines by field. Those before the first field are under `undefined`. */
type Fields = Map<FieldName | undefined, Line[]>;

const LAYOUT_REMARK = /^[<[(]?(?:optional|required|mandatory|propert(?:y|ies)|value|node)[>\])]?:?$|^\{/i;

/** Reads each entry's words. Names stacked above one description all get it. */
export function bodiesOf(entries: readonly Entry[]): Body[] {
  const upwards: Body[] = [];
  for (const body of entries.map(bodyOf).reverse()) {
    const below = upwards.at(-1);
    upwards.push(
      below && isStackedOn(body, below)
        ? { ...below, entry: body.entry, sharedWith: below.sharedWith ?? below.entry }
        : body,
    );
  }
  return upwards.reverse();
}

function bodyOf(entry: Entry): Body {
  const first = restOf(entry.lines[0], entry.head.offset);
  const lines = trimBlank([first, ...entry.lines.slice(1)]);
  const remarks = entry.head.remarks.filter((remark) => !LAYOUT_REMARK.test(remark));
  const withRemarks = (prose: Prose): Prose => [...remarks, prose].join(' ').trimEnd();
  if (!lines.some(isPropertyField) && !(lines[0] && fieldOf(lines[0]))) {
    return { entry, description: withRemarks(first.text ? hangingProse(lines) : proseOf(lines)) };
  }
  const fields = splitFields(lines);
  const parts = [fields.get(undefined), fields.get('definition')].map((part) => hangingProse(part ?? []));
  const [usage, typeText] = [fields.get('usage'), fields.get('type')].map((part) => part && unwrap(part));
  return { entry, usage, typeText, description: withRemarks(parts.filter(Boolean).join('\n')) };
}

function splitFields(lines: readonly Line[]): Fields {
  let current: Line[] = [];
  const fields: Fields = new Map([[undefined, current]]);
  let shortField: Line | undefined;
  for (const line of lines) {
    const field = fieldOf(line);
    if (field && !fields.has(field.name)) {
      current = [field.rest];
      fields.set(field.name, current);
      shortField = field.name === 'definition' ? undefined : line;
      continue;
    }
    // `Usage:` and `Value type:` go on only in a wrapped line; anything else is description.
    if (shortField && (!line.text || (line.indent <= shortField.indent && /^[A-Z]/.test(line.text)))) {
      current = fields.get('definition') ?? fields.get(undefined) ?? [];
      shortField = undefined;
    }
    current.push(line);
  }
  return fields;
}

/** A first line that starts beside a name has no indentation of its own; the rest keep theirs among themselves. */
function hangingProse(lines: readonly Line[]): Prose {
  const [first, ...rest] = lines;
  if (!first?.text) return proseOf(lines);
  const margin = first.text.endsWith(':') ? Math.min(marginOf(rest), first.indent) : marginOf(rest);
  const below = proseOf(rest, margin);
  return below ? `${first.text}${rest[0]?.text ? '\n' : '\n\n'}${below}` : first.text;
}

/** A bare name above another may just have no description, so the two must look like a family. */
function isStackedOn({ entry, description, usage, typeText }: Body, below: Body): boolean {
  const { head, lines } = entry;
  const isBare = lines.length === 1 && !description && usage === undefined && typeText === undefined;
  if (!isBare || Math.abs(lines[0].indent - below.entry.lines[0].indent) > 2) return false;
  if (awaitsName(entry) || below.usage !== undefined) return true;
  const [name] = head.names;
  const [other] = below.entry.head.names;
  if (standardProperty(name)?.type !== standardProperty(other)?.type) return false;
  const otherWords = wordsOfName(other);
  const shared = wordsOfName(name).filter((word) => otherWords.includes(word));
  return shared.length > 0 && (head.separator === 'colon' || shared.length * 2 >= otherWords.length);
}

function wordsOfName(name: string): string[] {
  return withoutVendor(name).match(/[A-Za-z]+/g) ?? [];
}
