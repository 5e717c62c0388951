import type { Reader } from '../reader.ts';
import { readText } from './read-text.ts';

/** What a placeholder, or a choice to be spelled out, starts with. */
const PLACEHOLDER_START = /[<[{(*%$A-Z]/;

/** Reads free-form text. It takes any document that no other reader does. */
export const textReader: Reader = {
  format: 'text',
  isExact: false,
  needsIndentation: false,
  recognises: () => true,
  dependenciesOf: () => [],
  mayName: (text, compatible) => text.includes(compatible),
  mayMatch: hasTemplateFor,
  maySelect: () => false,
  open: () => readText,
};

/** The text starts a word as `name` does, and goes on with a placeholder where they part. */
function hasTemplateFor(text: string, name: string): boolean {
  const start = name.slice(0, name.indexOf(',') + 1 || 3);
  for (let at = text.indexOf(start); at !== -1; at = text.indexOf(start, at + 1)) {
    let length = start.length;
    while (length < name.length && text[at + length] === name[length]) length++;
    if (PLACEHOLDER_START.test(text.charAt(at + length))) return true;
  }
  return /<[a-z][\w -]{0,30}>,[\w<]/i.test(text);
}
