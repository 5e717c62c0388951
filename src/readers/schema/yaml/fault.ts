import type { Diagnostic } from '../../../model/diagnostic.ts';
import type { Line } from '../../../prose/lines.ts';
import { isIdle, keyOf } from './keys.ts';
import type { YamlFault } from './parse.ts';

const RUN_ON_KEY = /multiline key|colon is missed|expected ':'/;
const MISSING_MARK = /directives end mark/;

/** The parser's own words, what they mean, and what to do. */
const EXPLANATIONS: readonly (readonly [reason: RegExp, cause: string, hint: string])[] = [
  [/tab characters/, 'a tab is used for indentation', 'indent with spaces, in examples too'],
  [RUN_ON_KEY, 'text stands where a key is expected', 'indent prose below "description: |", or add the missing colon'],
  [MISSING_MARK, 'no "---" follows the %YAML line', 'put three dashes on the line after "%YAML 1.2"'],
  [
    /indentation/,
    'the line does not fit the indentation around it',
    'line it up with its siblings; if it is prose with a colon, put it below "description: |"',
  ],
  [/stands twice/, 'a key stands twice in one mapping', 'merge the two; a name that starts with "#" needs quotes'],
];

/** The diagnostic for invalid YAML, at the line that has to change. */
export function invalidYaml(fault: YamlFault, lines: readonly Line[]): Diagnostic {
  const [, cause = fault.reason, hint = 'correct this line; dt_binding_check will show any further faults'] =
    EXPLANATIONS.find(([reason]) => reason.test(fault.reason)) ?? [];
  const message = `the file is not valid YAML, and is read as far as its layout is plain: ${cause}`;
  return { severity: 'error', code: 'invalid-yaml', line: firstBadLine(fault, lines), message, hint };
}

/** The parser only notices some faults a few lines after their start. */
function firstBadLine({ reason, line }: YamlFault, lines: readonly Line[]): number {
  if (MISSING_MARK.test(reason) && lines[line - 1]?.text.startsWith('%')) return Math.min(line + 1, lines.length);
  if (!RUN_ON_KEY.test(reason)) return line;
  let first = lines[line - 1];
  for (const earlier of lines.slice(0, line - 1).reverse()) {
    if (isIdle(earlier)) continue;
    if (keyOf(earlier) || earlier.indent !== first?.indent) break;
    first = earlier;
  }
  return first?.number ?? line;
}
