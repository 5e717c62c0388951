import type { Reader } from '../reader.ts';
import { hasPatternFor, schemaMayName } from './may-claim.ts';
import { createSchemaReader } from './read-schema.ts';
import { referredNames } from './referred-names.ts';

/** Reads dt-schema's YAML. */
export const schemaReader: Reader = {
  format: 'yaml',
  isExact: true,
  needsIndentation: true,
  recognises: ({ name = '', text, partial }) => /\.ya?ml$/i.test(name) || looksLikeSchema(text, partial),
  dependenciesOf: ({ text }) => referredNames(text),
  mayName: schemaMayName,
  mayMatch: hasPatternFor,
  maySelect: (text) =>
    /^["']?select["']?:(?! *false)/m.test(text) || (text.includes('$nodename') && !/^ {2}compatible:/m.test(text)),
  open: createSchemaReader,
};

/** Whether the text is dt-schema, where no file name tells. */
function looksLikeSchema(text: string, partial = false): boolean {
  if (/^(%YAML \d|\$(id|schema): +["']?https?:)/m.test(text)) return true;
  return partial && /^[ -]{0,40}(\$ref|const|enum|m(ax|in)Items|oneOf|allOf|\w{1,12}Properties):( |$)/m.test(text);
}
