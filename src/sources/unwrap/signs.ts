import { anyOf, type Line } from './lines.ts';

const BINDING_LINE = anyOf(
  /-? ?compatible\b ?(:.*)?/,
  /- ?#?[a-z][\w,.+<>-]{1,80} ?:( .*)?/,
  /\W{0,4}([\w-]{1,20} ){0,3}(required|optional|recommended) ([\w-]{1,20} ){0,3}propert(y|ies)\b.{0,60}/,
  /\W{0,4}(properties|examples?( \d+)?) ?:?/,
  /(usage|value type) ?:.{0,60}/,
  /(\$id|\$ref|\$schema|maxItems|(additional|unevaluated)Properties):.*/,
  /compatible ?=.*/,
);

/** Whether a line is of a kind that bindings have, and that commit messages and web pages rarely do. */
export function isBindingLine({ text }: Line): boolean {
  return BINDING_LINE.test(text.slice(0, 200).trim().replace(/\s+/g, ' '));
}

/** Whether a line is a binding's, and could not as well be a board file's. */
export function isDescriptiveLine(line: Line): boolean {
  return (
    isBindingLine(line) && !/^\s*compatible\s*=.*[;,=]/.test(line.text.slice(0, 400).replace(/"[^"]*"(, *(?="))?/g, ''))
  );
}
