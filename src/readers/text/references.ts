import type { Reference } from '../../model/binding.ts';
import type { Line } from '../../prose/lines.ts';
import type { Passage } from './passages.ts';
import { opening, sentencesOf } from './sentences.ts';

const PATH = /[\w,.+@/-]+/g;
const BINDING_FILE = /^(.*\w\.(?:txt|yaml))[.,]*$/;
const MOVED = /\b(?:moved|converted|replaced|superseded|merged|renamed)\b|^(?:please )?(?:see|refer)\b/im;
const NAMES_BINDING = /\.(?:txt|yaml)\b|\[\d\]|\bbindings?\b/;
const MORE_PROPERTIES =
  /\b(?:other|additional|common|generic|standard|core|remaining|further|more|all|optional|shared|same)\b.{0,60}\b(?:properties|bindings?)\b|\bproperties\b.{0,40}\b(?:described|defined|specified|documented|listed|found) (?:in|by|at)\b|\b(?:in addition to|extends|inherits?|based on|conforms? to|compl(?:y|ies) (?:to|with)|is compatible with the|only deviations|differences between)\b/i;

/** The other bindings that a document names, each once, as written. */
export function referencesIn(lines: readonly Line[]): Reference[] {
  const references = new Map<string, Reference>();
  for (const { text: words, number } of lines) {
    if (!words.includes('.txt') && !words.includes('.yaml')) continue;
    for (const [path] of words.matchAll(PATH)) {
      const text = path.length < 300 && !/^(?:\/\/|-)/.test(path) ? BINDING_FILE.exec(path)?.[1] : undefined;
      if (text && !references.has(text)) references.set(text, { text, line: number, kind: 'mentions' });
    }
  }
  return [...references.values()];
}

/** Whether a text does no more than say where the binding is now. */
export function isPointer(text: string): boolean {
  return text.length < 300 && MOVED.test(text) && /\.(?:txt|yaml)\b/.test(text);
}

/** Whether a passage sends the reader to another binding for more properties. */
export function sendsElsewhere({ text }: Passage): boolean {
  const sentences = NAMES_BINDING.test(text) ? sentencesOf(text).map(opening) : [];
  return sentences.some((sentence) => NAMES_BINDING.test(sentence) && MORE_PROPERTIES.test(sentence));
}
