import { braceBalance } from '../../dts/line-signs.ts';
import { SYNTAX_HINTS } from '../../dts/parse.ts';
import type { ParsedExample } from '../../dts/parse-example.ts';
import type { DtsError, DtsFault } from '../../dts/tree.ts';
import { lineOf, placeOf, warning } from '../finding.ts';
import type { Rule } from '../subject.ts';

const C_CODE = /^[ \t]{0,32}(?:struct|enum|static|typedef) \w/m;
const PLACEHOLDER = /\[[a-z]{1,32}[_ ][a-z_ ]{1,32}[g-z][a-z_ ]{0,32}\]|<\.\.\./;

/** An example that dtc would refuse, even with its `...` filled in. One finding each, as later errors often follow. */
export const exampleSyntax: Rule = ({ binding, examples, document }) => {
  if (examples.every(({ errors }) => errors.length === 0)) return [];
  if (binding.diagnostics.some(({ code }) => code === 'lost-angle-brackets')) return [];
  const isReal = braceFaults(document.text, examples);
  return examples
    .filter(({ example }) => !C_CODE.test(example.code))
    .flatMap((parsed) => {
      const errors = parsed.errors.filter(
        (error) => SYNTAX_HINTS[error.fault] && (isReal.get(error.fault) ?? isInNode(error, parsed)),
      );
      const error = errors.find(({ fault }) => fault !== 'unclosed' && fault !== 'extra-brace') ?? errors[0];
      if (!error) return [];
      const place = placeOf(error, parsed.example, document);
      return [
        warning(
          'example-syntax',
          place,
          `the example does not parse: ${error.message}`,
          SYNTAX_HINTS[error.fault] ?? '',
        ),
      ];
    });
};

/** Prose may cut one example in two, so a brace is only at fault if the whole document is out of balance. */
function braceFaults(text: string, examples: readonly ParsedExample[]): Map<DtsFault, boolean> {
  const surplus = braceBalance(text);
  const count = (wanted: DtsFault): number =>
    examples.filter(({ errors }) => errors.some(({ fault }) => fault === wanted)).length;
  const trailsOff = examples.some(({ example }) => /\.\.|…/.test(example.code.trimEnd().slice(-4)));
  return new Map([
    ['unclosed', count('unclosed') <= surplus && !trailsOff],
    ['extra-brace', count('extra-brace') <= -surplus],
  ]);
}

/** A property outside any node is a quotation, and a line with a placeholder is a sketch. */
function isInNode({ line }: DtsError, { root, example }: ParsedExample): boolean {
  return (
    root.children.some((node) => node.line <= line && line <= node.endLine) && !PLACEHOLDER.test(lineOf(example, line))
  );
}
