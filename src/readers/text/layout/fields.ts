import { type Line, restOf } from '../../../prose/lines.ts';

export type FieldName = 'usage' | 'type' | 'definition';

const FIELD =
  /^(?:- ?)?(?:(usage)|(value[ _-]?ty[pe]{1,2}|type|value(?= ?: *<))|(def[int]{3,6}on|description))(?: *[:;] *| {2,}|$| (?=required|optional|<))/i;
const DEFINITION_WITHOUT_COLON = /^Definition +(?!of .{0,80}:$)(?=\S)/;

/** The label of a `Usage:`, `Value type:` or `Definition:` line, and the rest of that line. */
export function fieldOf(line: Line): { name: FieldName; rest: Line } | undefined {
  if (!/^(?:- ?)?(?:usa|val|typ|de[fs])/i.test(line.text)) return undefined;
  const match = FIELD.exec(line.text) ?? DEFINITION_WITHOUT_COLON.exec(line.text);
  if (!match || /^-? ?(?:type|description)/.test(line.text)) return undefined;
  const name = match[1] ? 'usage' : match[2] ? 'type' : 'definition';
  return { name, rest: restOf(line, match[0].length) };
}

/** Whether the line is a field that only a property has. */
export function isPropertyField(line: Line | undefined): boolean {
  const field = line && fieldOf(line);
  return field !== undefined && !/^(?:- ?)?Description/i.test(line?.text ?? '') && field.rest.text !== '';
}
