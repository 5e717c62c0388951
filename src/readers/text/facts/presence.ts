import type { Presence } from '../../../model/binding.ts';
import type { TextBlock } from '../layout/blocks.ts';
import { isPlainCaption, limitsList, listingOf } from '../layout/captions.ts';
import { isListItem, type Lead, wordsOf } from '../outline/leads.ts';
import { asSentence, opening } from '../sentences.ts';

/** Whether a property must be there, and whether it should still be used. */
export interface StatedPresence {
  presence: Presence;
  condition?: string;
  deprecated?: true;
  /** The caption or heading that says so. */
  block?: TextBlock;
}

export const UNSTATED: StatedPresence = { presence: 'unstated' };

/** Words that make what they are in hold only sometimes. */
export const CONDITION = /\b(?:if|when(?:ever)?|unless|only|except|in case|depending|one of|either)\b/i;
/** Words that name some of the hardware: "for the A20", "in I2C mode". */
export const VARIANT =
  /\b(?:for|on|with|in) .*(?:\w,\w|[A-Za-z]\d|\d[A-Za-z]|\b(?:mode|compatible|variants?|SoCs?|versions?|platforms?|support|device_type)\b)/i;

const REQUIRED =
  /\b(?:requi?red?|requires|requiring|mandatory|compulsory|needed|necessary)\b|\b(?:must|shall|should|needs? to|has to)\b(?! not)/i;
const OPTIONAL =
  /\b(?:option(?:al|nal)?(?:ly)?|recommended)\b|\b(?:may|can) (?:also )?(?:have|contain|define|include|specify|be (?:\w+ed|present|set))\b/i;
const DEPRECATED =
  /^\W*(?:\w+ )?(?:deprecated|obsolete|legacy)\b|\((?:deprecated|obsolete)|propert\w+,? (?:is |are )?deprecated/i;
/** "In addition to the required properties, …" says nothing of those to come. */
const OF_OTHERS = /^(?:in addition to|besides|apart from) .*?propert(?:y|ies)[^,]*, /i;
/** In a node's later lists: "Additional required properties for fans", "Required properties (SPI)", "… for PLLs". */
const FOR_SOME_KIND =
  /^\W*Additional required .* for |propert(?:y|ies) \([A-Z][A-Z\d]{1,5}\)|\bfor (?:\w+ )?[A-Z]{3,}s$/;
const BOTH = /\brequired(?: and | or | ?\/ ?)optional|\boptional(?: and | or | ?\/ ?)required/i;
const SOMETIMES_REQUIRED = /\b(?:optional(?:ly)?|conditionally|but) required|\brequired (?:if|when)\b/i;

/**
 * What a list's lead says of its entries. The list that `opensNode` is required outright: "for the A20" there names
 * the node, where in a later list it is a condition.
 */
export function presenceUnder(
  lead: Lead,
  before: StatedPresence,
  opensNode: boolean,
  enclosing?: StatedPresence,
): StatedPresence {
  const { caption, heading, label } = lead;
  const words = wordsOfLead(lead).find((text) => saysPresence(text) && !isAboutNode(text));
  const captioning = label ?? lead.intro.at(-1) ?? heading;
  if (words) return { ...statedIn(words, opensNode), block: words === caption ? captioning : heading };
  if (heading && !isListItem(heading)) return UNSTATED;
  if (!caption) return before;
  const above = enclosing ?? before;
  if (limitsList(caption) && above.presence !== 'unstated') {
    const isOptional = above.presence === 'optional';
    if (opensNode) return isOptional ? UNSTATED : { presence: 'required', block: above.block };
    return { presence: isOptional ? 'optional' : 'conditional', condition: asSentence(caption), block: captioning };
  }
  return (label && enclosing) ?? (isListItem(label) ? before : UNSTATED);
}

/** "Required properties:" with a label straight under it holds for the labelled lists after that one too. */
export function enclosingPresence(
  { heading, label, followsExample, caption = '' }: Lead,
  above: StatedPresence | undefined,
): StatedPresence | undefined {
  if (saysPresence(caption) || followsExample) return undefined;
  if (!heading) return above;
  const words = `${wordsOf(heading)}:`;
  return label && isPlainCaption(words) && /propert/i.test(words)
    ? { ...statedIn(words, true), block: heading }
    : undefined;
}

/** "Optional framebuffer subnodes" says whether the node must be there, and nothing of its properties. */
export function nodePresenceUnder(lead: Lead): Presence | undefined {
  const words = wordsOfLead(lead).find(isAboutNode);
  return words === undefined ? undefined : statedIn(words, true).presence;
}

function wordsOfLead({ caption, heading }: Lead): string[] {
  return [caption, heading && wordsOf(heading)].filter((text) => text !== undefined);
}

function isAboutNode(text: string): boolean {
  const isAboutNodes = /^(?:required|optional|mandatory) (?:(?! (?:of|for|in|within) ).)*node/i.test(opening(text));
  return isAboutNodes && !/propert|structure/i.test(text) && listingOf(text) !== 'nodes';
}

function saysPresence(text: string): boolean {
  const words = opening(text);
  return (REQUIRED.test(words) || OPTIONAL.test(words) || DEPRECATED.test(words)) && !/node structure/i.test(words);
}

function statedIn(caption: string, opensNode: boolean): StatedPresence {
  const words = opening(caption);
  const presence = presenceSaid(words.replace(OF_OTHERS, ''), opensNode);
  return {
    presence,
    ...(presence === 'conditional' && { condition: asSentence(caption) }),
    ...(DEPRECATED.test(words) && { deprecated: true }),
  };
}

function presenceSaid(words: string, opensNode: boolean): Presence {
  if (BOTH.test(words)) return 'unstated';
  if (SOMETIMES_REQUIRED.test(words)) return 'conditional';
  const required = words.search(REQUIRED);
  const optional = words.search(OPTIONAL);
  if (optional !== -1 && (required === -1 || optional < required || /optional propert/i.test(words))) return 'optional';
  if (required === -1) return 'unstated';
  const isHedged = opensNode
    ? /propert\w+ \(?(?:if|when)\b|one of the following prop/i.test(words)
    : CONDITION.test(words) || VARIANT.test(words) || FOR_SOME_KIND.test(words);
  return isHedged ? 'conditional' : 'required';
}
