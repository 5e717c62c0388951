import type { Binding } from '../../model/binding.ts';
import { allNodes } from '../../model/walk.ts';
import type { Change } from '../change.ts';
import type { Pair } from './pair.ts';

/** A binding's prose outside its tables. */
export function proseOf({ title, description, sections = [], nodes }: Binding): string[] {
  const ofNodes = allNodes(nodes)
    .filter(({ inheritedFrom }) => !inheritedFrom)
    .flatMap((node) => [node.description, ...(node.notes ?? []).map(({ text }) => text)]);
  return [title, description, ...sections.map(({ text }) => text), ...ofNodes].filter((text) => text !== undefined);
}

/** Text without its layout, so that reflowing it changes nothing. */
export function wording(text: string): string {
  return text.replace(/\s+/g, '');
}

/** The passages of a binding's prose that were reworded. A conversion or a split rewords all, which is no news. */
export function compareProse({ before, after, relation, heirs, ancestors, exactness }: Pair): Change[] {
  const isOneToOne = before.id === after.id || (heirs.length === 1 && ancestors.length === 1);
  if (exactness === 'mixed' || relation === 'handover' || !isOneToOne) return [];
  const [old, current] = [proseOf(before), proseOf(after)];
  if (wording(old.join('')) === wording(current.join(''))) return [];
  const [gone, come] = [passagesOnlyIn(old, current), passagesOnlyIn(current, old)];
  if (gone === undefined && come === undefined) return [];
  return [{ binding: after.id, kind: 'description', before: gone, after: come, breaking: false }];
}

function passagesOnlyIn(passages: string[], others: string[]): string | undefined {
  const known = new Set(others.map(wording));
  return passages.filter((passage) => !known.has(wording(passage))).join('\n\n') || undefined;
}
