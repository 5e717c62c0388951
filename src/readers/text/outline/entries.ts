import type { BindingNode, Property } from '../../../model/binding.ts';
import type { Source, Sources } from '../../../model/source.ts';
import type { Prose } from '../../../model/values/shape.ts';
import { sourceOfLines } from '../../../prose/lines.ts';
import type { Evidence } from '../evidence.ts';
import { factsOf } from '../facts/facts.ts';
import { presenceOf } from '../facts/own-presence.ts';
import type { StatedPresence } from '../facts/presence.ts';
import { wordSources } from '../facts/provenance.ts';
import { expandChoices, varies } from '../names.ts';
import type { Body } from './bodies.ts';

const PLAIN_USAGE = /^<?(?:required|optional|mandatory)>?\.?$/i;

/** The properties that an entry describes: one for each of its names. */
export function propertiesFrom(body: Body, under: StatedPresence, evidence: Evidence): Property[] {
  const { head, lines } = body.entry;
  const requirement = presenceOf(body, under);
  const words = { description: withUsage(body, requirement), typeText: body.typeText };
  const source = sourceOf(body, evidence);
  return head.names
    .flatMap((name) => spelledOut(name, evidence))
    .map((name) => {
      const property: Property = { name, line: lines[0].number, ...requirement };
      if (varies(name) && !evidence.settings.has(name)) property.match = 'template';
      Object.assign(property, factsOf(name, words, evidence.settings.get(name) ?? []));
      property.sources = {
        ...presenceSources(requirement, body, under, evidence),
        ...wordSources(property, source, evidence),
      };
      return property;
    });
}

/** The child node that an entry describes. */
export function nodeFrom(body: Body, under: StatedPresence, evidence: Evidence): BindingNode {
  const { head, lines } = body.entry;
  const requirement = presenceOf(body, under);
  const { presence, condition } = requirement;
  const description = [withUsage(body, requirement), body.typeText].filter(Boolean).join('\n');
  return {
    role: 'child',
    name: head.names.join(', '),
    line: lines[0].number,
    ...(presence !== 'unstated' && { presence }),
    ...(condition && { condition }),
    ...(description && { description }),
    sources: presenceSources(requirement, body, under, evidence),
    properties: [],
    children: [],
  };
}

function sourceOf({ entry, sharedWith = entry }: Body, { file }: Evidence): Source {
  return sourceOfLines(file, sharedWith.lines);
}

/** An entry's presence is its caption's, unless its own words say otherwise. */
function presenceSources(stated: StatedPresence, body: Body, under: StatedPresence, evidence: Evidence): Sources {
  const own = sourceOf(body, evidence);
  const caption = under.block ? sourceOfLines(evidence.file, under.block.lines) : own;
  const isCaptions = stated.presence === under.presence && stated.condition === under.condition && !body.usage;
  return {
    ...(stated.presence !== 'unstated' && { presence: [isCaptions ? caption : own] }),
    ...(stated.deprecated && { deprecated: [under.deprecated ? caption : own] }),
  };
}

/** `acme,{rx,tx}-delay` stays one row, unless the examples show that each of its names is meant. */
function spelledOut(name: string, { settings }: Evidence): string[] {
  const names = expandChoices(name);
  return names.every((each) => settings.has(each)) ? names : [name];
}

/** A `Usage:` that says more than presence and condition do stays in the description. */
function withUsage({ usage, description }: Body, { condition }: StatedPresence): Prose {
  if (!usage || PLAIN_USAGE.test(usage)) return description;
  const isInCondition = condition?.toLowerCase().includes(usage.toLowerCase().replace(/[.,;:]$/, ''));
  return isInCondition ? description : `${description}\n\nUsage: ${usage}`.trimStart();
}
