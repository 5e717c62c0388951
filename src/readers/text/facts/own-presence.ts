import { squeeze } from '../../../model/wording.ts';
import { BULLET } from '../../../prose/line-signs.ts';
import type { Body } from '../outline/bodies.ts';
import { asSentence, opening, sentencesOf } from '../sentences.ts';
import { CONDITION, type StatedPresence, VARIANT } from './presence.ts';

/** Where a clause about the property itself can start. */
const SUBJECT = String.raw`(?:^|[(,;.-] ?|\b(?:this|it|these|they|that|which)(?: \w+)?(?: is| are|'s) (?:an? )?|\b(?:property|field|and|but) (?:is )?)`;
const NEEDED =
  '(?:required|mandatory|obligatory|needed|necessary|must be (?:specified|present|provided|defined|given|supplied))';
const WHEN = '(?:only|if(?! not (?:specified|present))|iff|when(?:ever)?|unless|except|in case)';
const NEEDED_WHEN = new RegExp(`${SUBJECT}(?:only ${NEEDED}\\b|${NEEDED}(?: property)?,? \\(?${WHEN}\\b)`, 'i');
const NEEDED_FOR = new RegExp(`${SUBJECT}${NEEDED}(?: property)? (?:for|on|with|in|by) `, 'i');
const REQUIRED_FOR_SOME =
  /(?:required|mandatory)(?: property)? (?:for|on) (?!\w+ing\b|(?:the )?\w+ to |(?:all|both)\b(?!.*\b(?:but|except|non)\b))/i;
const EXCUSED = new RegExp(
  `${SUBJECT}(?:optional|not (?:required|needed)|may be (?:absent|omitted)) (?:if|when|for|on|unless)\\b|\\bthis property (?:may|can) be (?:absent|omitted)`,
  'i',
);
const ONLY_SOMETIMES =
  /^\((?:[^()]{1,60} only|only [^()]{1,80}|(?:for|if|when) [^()]{1,80})\)|^only (?:for|if|when|on) |\(only (?:for|on) [^()]{1,60}\)\.?$|^this property (?:only applies|applies .* only)\b/i;
const ASKED_FOR_IF = /^(?:if|when) .*\b(?:add|set|specify|define) this property\b/i;
const MAY_HOLD_CONDITION =
  /this\s+property|requir|mandat|oblig|need|necess|must\s+be\s+[a-z]|optional|only|absent|omitted|^\(/i;
/** A sentence that quotes an entry before it says when something is needed is about that entry. */
const QUOTES_FIRST = /^(?:(?!, (?:required|mandatory) if ).)*"/;
const FIRST_LIST_ITEM = new RegExp(String.raw`\n *(?:${BULLET} |"[^"\n]{1,60}" *[-:(])`);

const SAYS_OPTIONAL =
  /^[[(<]?optional\b(?! (?:if|when|for|on|unless)\b)|(?:^|\bthis is )an optional\b|^[^.:"]{0,160}[[(]optional[\])]\.?$|(?:^|\. )(?:this|it)(?: property| field)? is optional(?:[.,;]| and| attribute| property|$)|^\([^()]{1,30}, optional\)|[,.;] optional\.?$|^[^.:"]*\. optional\. |^[^:"]*\. \(optional\)$/i;
const SAYS_REQUIRED =
  /^[[(<]?(?:required|mandatory)(?:[\])>.,:;]| -| property\b(?! (?:if|for|when))|$)|^[^.:"]{0,160}[[(](?:required|mandatory)[\])]\.?$|(?:^|\. )this(?: property| field)? is (?:(?:required|mandatory)(?:\.|$)|a (?:required|mandatory) property(?:[.,]|$))|^\([^()]{1,30}, (?:required|mandatory)\)|\. (?:required|mandatory)\.?$|^[^:"]*\. \((?:required|mandatory)\)$/i;
const SAYS_DEPRECATED =
  /^[[(<*]*(?:deprecated|obsolete)\b|^[^"\n]{0,120}[[(](?:deprecated|obsolete)[\]),]|(?:^|\. )(?:this|it)(?: property| binding)? (?:is|has been) (?:now )?(?:deprecated|obsolete)|[.,] deprecated\b/i;

/** An entry's presence. Its own words outrank its list's heading. */
export function presenceOf(body: Body, under: StatedPresence): StatedPresence {
  const { entry, usage = '', description } = body;
  const remarks = entry.head.remarks.join(' ');
  // The words under `compatible` are about its strings.
  const text = entry.head.names[0] === 'compatible' ? '' : (description.split(FIRST_LIST_ITEM, 1)[0] ?? '');
  const stated = presenceInUsage(usage) ?? presenceInRemarks(remarks) ?? presenceInWords(text, under);
  const isSettled = stated.presence === 'conditional' || (usage !== '' && stated.presence === 'required');
  const condition = choiceIn(body, stated) ?? (isSettled ? undefined : conditionIn(entry.head.names[0], text, stated));
  const requirement: StatedPresence = { presence: condition ? 'conditional' : stated.presence };
  if (condition ?? stated.condition) requirement.condition = condition ?? stated.condition;
  const isMarked = /deprecated|obsolete/i.test(`${remarks} ${usage} ${text}`);
  const saysDeprecated =
    isMarked && (/deprecated|obsolete/i.test(remarks + usage) || SAYS_DEPRECATED.test(opening(text)));
  if (under.deprecated || saysDeprecated) requirement.deprecated = true;
  return requirement;
}

function presenceInUsage(usage: string): StatedPresence | undefined {
  if (!usage) return undefined;
  const [, word, rest = ''] = /^\W*(required|mandatory|optional|recommended)\b\W*(.*)$/i.exec(opening(usage)) ?? [];
  const conditional: StatedPresence = { presence: 'conditional', condition: asSentence(usage) };
  if (!word) return CONDITION.test(opening(usage)) || /requi/i.test(usage) ? conditional : undefined;
  if (/^(?:required|mandatory)$/i.test(word)) {
    return CONDITION.test(rest) || /\b(?:for|on|with|in|at)\b/i.test(rest) ? conditional : { presence: 'required' };
  }
  if (/\b(?:required|mandatory)\b/i.test(rest)) return conditional;
  return CONDITION.test(rest) ? { ...conditional, presence: 'optional' } : { presence: 'optional' };
}

function presenceInRemarks(remarks: string): StatedPresence | undefined {
  return presenceInUsage(/[[(<]((?:required|mandatory|optional)\b[^\])>]*)/i.exec(remarks)?.[1] ?? '');
}

function presenceInWords(text: string, under: StatedPresence): StatedPresence {
  if (!/optional|required|mandatory/i.test(text)) return under;
  const words = squeeze(opening(text));
  if (SAYS_OPTIONAL.test(words)) return { presence: 'optional' };
  return SAYS_REQUIRED.test(words) && under.presence !== 'conditional' ? { presence: 'required' } : under;
}

/** Of `- interrupts or interrupts-extended:`, neither is required by itself. */
function choiceIn({ entry: { head, lines } }: Body, { presence }: StatedPresence): string | undefined {
  const isChoice =
    presence === 'required' && head.names.length > 1 && lines[0].text.slice(0, head.offset).includes(' or ');
  return isChoice ? `One of ${head.names.join(', ')} is required.` : undefined;
}

/** The words that say when the property is needed, if any do. */
function conditionIn(name: string, text: string, { presence }: StatedPresence): string | undefined {
  if (!MAY_HOLD_CONDITION.test(text)) return undefined;
  const sentences = sentencesOf(text).map(opening);
  const found = sentences.find((sentence, index) => {
    const isAboutOneName = name.endsWith('-names') && QUOTES_FIRST.test(sentence) && !/this property/i.test(sentence);
    if (isAboutOneName) return false;
    if (NEEDED_WHEN.test(sentence)) return true;
    if (sentence.startsWith(`${name} is `) && NEEDED_WHEN.test(sentence.slice(name.length + 4))) return true;
    if (NEEDED_FOR.test(sentence) && (VARIANT.test(sentence) || REQUIRED_FOR_SOME.test(sentence))) return true;
    return (
      presence === 'required' &&
      (EXCUSED.test(sentence) || ASKED_FOR_IF.test(sentence) || (index === 0 && ONLY_SOMETIMES.test(sentence)))
    );
  });
  return found && asSentence(clauseOf(found));
}

/** "The chip select (required for the A20)" has its condition in the brackets. */
function clauseOf(sentence: string): string {
  const bracketed = /\(((?:only|(?:not )?(?:required|mandatory|needed|optional))\b[^()]{4,})\)/i.exec(sentence)?.[1];
  if (bracketed || /^(?:if|when|on|for) /i.test(sentence)) return bracketed ?? sentence;
  return (
    /[,;] ((?:(?:this|it)(?: property)? is |only )?(?:required|mandatory|needed) .*)/i.exec(sentence)?.[1] ?? sentence
  );
}
