import type { Reader } from '../reader.ts';
import { hasTemplateFor } from './may-claim.ts';
import { readText } from './read-text.ts';

/** Reads free-form text. It takes any document that no other reader does. */
export const textReader: Reader = {
  format: 'text',
  isExact: false,
  needsIndentation: false,
  recognises: () => true,
  dependenciesOf: () => [],
  mayName: (text, compatible) => text.includes(compatible),
  mayMatch: hasTemplateFor,
  open: () => readText,
};
