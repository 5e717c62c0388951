import type { Tree } from '../model/document.ts';
import { readerOf } from '../readers/read.ts';

const NAME_CHARACTER = /[\w,#-]/;

/** The ids of the documents in prose that have a name as a whole word. A schema's words document nothing. */
export function textsMentioning({ documents }: Tree, name: string): string[] {
  return documents
    .filter((document) => !readerOf(document).isExact && hasWord(document.text, name))
    .map(({ id }) => id);
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + 1)) {
    if (
      !NAME_CHARACTER.test(text.charAt(at - 1)) &&
      !/^(?:[\w-]|,\w)/.test(text.slice(at + word.length, at + word.length + 2))
    )
      return true;
  }
  return false;
}
