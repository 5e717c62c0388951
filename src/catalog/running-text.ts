import type { Binding, BindingNode, Property, Section } from '../model/binding.ts';
import { distinct } from '../model/collections.ts';
import { allNodes } from '../model/walk.ts';

/** Rules, the lines of diagrams, and runs too long to be words. A zero-width space would be Pagefind's only separator. */
const NOISE = /[-=+|_*#~]{3,}|(?<!\S)\S{120,}|\u200b/g;

/** A page's own words, without examples or what it inherits. */
export function runningText(bindings: readonly Binding[]): string {
  return asRunningText(withoutStubs(bindings).flatMap(passagesIn)).toWellFormed();
}

/** The documents of a page that have something to say: a text that only points to the schema beside it has not. */
export function withoutStubs<Document extends Pick<Binding, 'pointer'>>(documents: readonly Document[]): Document[] {
  return documents.filter(({ pointer }, place) => place === 0 || !pointer);
}

function passagesIn(binding: Binding): (string | undefined)[] {
  return [
    binding.title,
    binding.description,
    ...binding.compatibles.map(({ name, description }) => description && `${name}: ${description}`),
    ...allNodes(binding.nodes).flatMap(nodePassages),
    ...(binding.sections ?? []).flatMap(sectionPassages),
    ...binding.examples.map(({ description }) => description),
  ];
}

function nodePassages(node: BindingNode): (string | undefined)[] {
  if (node.inheritedFrom !== undefined && node.line === undefined) return [];
  return [node.description, ...node.properties.map(propertyPassage), ...(node.notes ?? []).flatMap(sectionPassages)];
}

function sectionPassages({ title, text }: Section): (string | undefined)[] {
  return [title, text];
}

function propertyPassage(property: Property): string | undefined {
  const { name, description, descriptionFrom, inheritedFrom, values = [] } = property;
  if (inheritedFrom !== undefined) return undefined;
  const meanings = values.flatMap(({ value, meaning }) => (meaning ? `${value}: ${meaning}` : []));
  const own = [descriptionFrom ? undefined : description, ...meanings].filter(Boolean);
  return own.length > 0 ? `${name}: ${own.join(' ')}` : undefined;
}

/** Each distinct passage once, closed with a full stop so that an excerpt reads as sentences. */
function asRunningText(passages: (string | undefined)[]): string {
  return distinct(passages)
    .map((passage = '') =>
      passage
        .replace(NOISE, ' ')
        .replace(/\s{2,}|[^\S ]/g, ' ')
        .trim(),
    )
    .filter(Boolean)
    .map((passage) => (/[.:;!?]$/.test(passage) ? passage : `${passage}.`))
    .join(' ');
}
