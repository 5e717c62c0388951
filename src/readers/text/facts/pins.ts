import type { BindingNode } from '../../../model/binding.ts';
import type { Source } from '../../../model/source.ts';
import type { AllowedValue, Prose } from '../../../model/values/shape.ts';
import { noteSource } from './provenance.ts';
import type { Allowed } from './values.ts';

const PIN_PROPERTY = /(?:^|,)(?:pins|groups?|functions?)$/;
const LIST_LEAD = /\b(?:valid|possible|supported|available|allowed) [^.:]{0,60}(?::|\bare\b:?)/i;
const LATER_LIST = /^Valid values for (?:\w+,)?(pins|functions?|groups) are:/;
const NAME = /^"?([a-z][a-z\d_]*(?:-[a-z\d_]+)?)"?$/i;
const REMARK = /^\(?(?:Supports?|for) /;

/** The pins, groups or functions that a pin controller's binding lists, with what a remark says of each group. */
export function pinList(name: string, description: Prose): Allowed | undefined {
  const lead = PIN_PROPERTY.test(name) ? LIST_LEAD.exec(description.slice(0, 1000)) : null;
  if (!lead) return undefined;
  const end = lead.index + lead[0].length;
  const values: AllowedValue[] = [];
  let unexplained = 0;
  for (const line of description.slice(end).split('\n')) {
    const text = line.trim();
    if (REMARK.test(text)) {
      for (const allowed of values.slice(unexplained)) allowed.meaning = text;
      if (unexplained === values.length) return undefined;
      unexplained = values.length;
      continue;
    }
    const names = namesIn(text);
    if (!names) return undefined;
    for (const value of names) values.push({ value });
  }
  return values.length > 0 ? { values, description: description.slice(0, end) } : undefined;
}

/** Moves lists that follow a node's table ("Valid values for function are: …") to the rows that they are about. */
export function adoptPinLists(node: BindingNode, file: string): void {
  if (!node.notes) return;
  const rows = new Map(node.properties.map((property) => [property.name.replace(/^\w+,/, ''), property]));
  const adopts = (passage: Prose, source: Source): boolean => {
    const row = rows.get(LATER_LIST.exec(passage)?.[1] ?? '');
    const list = row && !row.values ? pinList(row.name, passage) : undefined;
    if (row && list)
      Object.assign(row, {
        values: list.values,
        description: `${row.description ?? ''}\n\n${list.description}`.trim(),
        sources: { ...row.sources, values: [source], description: [...(row.sources?.description ?? []), source] },
      });
    return list !== undefined;
  };
  node.notes = node.notes
    .map((note) => ({
      ...note,
      text: note.text
        .split(/\n\n(?=\S)/)
        .filter((passage) => !adopts(passage, noteSource(note, file)))
        .join('\n\n'),
    }))
    .filter(({ title, text }) => title || text);
}

function namesIn(line: string): string[] | undefined {
  const words = line
    .replace(/\.$/, '')
    .split(/,(?: and | or | )?| and | or |(?<=") +/)
    .filter(Boolean);
  const names = words.map((word) => NAME.exec(word.trim())?.[1]).filter((name) => name !== undefined);
  return names.length === words.length ? names : undefined;
}
