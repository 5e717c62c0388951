import type { BindingNode, Property } from '../../../model/binding.ts';
import type { Source } from '../../../model/source.ts';
import type { Evidence } from '../evidence.ts';
import { asSentence, opening, sentencesOf } from '../sentences.ts';
import { noteSource, wordSources } from './provenance.ts';
import { typeOf } from './type.ts';

/** What a sentence outside any entry says of the properties that it names. */
interface Remark {
  names: string[];
  presence: 'required' | 'optional';
  isConditional: boolean;
  words: string;
  /** The note that it is in. */
  source: Source;
}

const MAY_REMARK = /\b(?:is|are)\s+(?:only\s+)?(?:optional|required|mandatory|needed)\b/;
const NAME = String.raw`["']?[#\w][\w,#.-]{0,60}["']?`;
const REMARK = new RegExp(
  String.raw`(?<=^|: )(?:the )?(${NAME}(?:(?:,? and|,) ${NAME}){0,4})(?: propert(?:y|ies))? (?:is|are) (?:only )?(optional|required|mandatory|needed)(?:( (?:only )?(?:if|when|unless|for))\b|[.,]| and |$).*`,
  'i',
);

/** Applies what the prose after a node's lists says by name: "clocks are optional if …", "acme,rows is required". */
export function adoptRemarks(node: BindingNode, evidence: Evidence): void {
  const remarks = remarksOn(node, evidence.file);
  if (remarks.length === 0) return;
  const rows = new Map(node.properties.map((row) => [row.name, row]));
  for (const remark of remarks) {
    for (const name of remark.names) {
      const row = rows.get(name);
      if (row) addCondition(row, remark);
      else if (!remark.isConditional && isShownOn(node, name, evidence)) {
        const { presence, words: description, source } = remark;
        const typed = typeOf(name, evidence.settings.get(name) ?? []);
        const added: Property = { name, line: source.line, presence, description, ...typed };
        added.sources = { presence: [source], ...wordSources(added, source, evidence) };
        node.properties.push(added);
        rows.set(name, added);
      }
    }
  }
}

function remarksOn({ notes = [] }: BindingNode, file: string): Remark[] {
  return notes
    .filter(({ text }) => MAY_REMARK.test(text))
    .flatMap((note) => sentencesOf(note.text).flatMap((sentence) => remarkIn(sentence, noteSource(note, file)) ?? []));
}

function remarkIn(sentence: string, source: Source): Remark | undefined {
  const [words, names = '', presence, condition] = REMARK.exec(opening(sentence)) ?? [];
  if (!words) return undefined;
  return {
    names: names.replace(/["']/g, '').split(/,? and |, /),
    presence: presence === 'optional' ? 'optional' : 'required',
    isConditional: condition !== undefined,
    words,
    source,
  };
}

function addCondition(row: Property, { isConditional, presence, words, source }: Remark): void {
  if (!isConditional || row.presence === 'conditional') return;
  if (presence === 'optional' && row.presence !== 'required') return;
  row.presence = 'conditional';
  row.condition = asSentence(words);
  row.sources = { ...row.sources, presence: [source] };
}

/** A sentence does not say whose property it is, so an example must set it beside the node's last row. */
function isShownOn({ properties }: BindingNode, name: string, { holders }: Evidence): boolean {
  const last = properties.at(-1)?.name ?? '';
  const isDistinctive = last !== 'compatible' && last !== 'reg';
  return isDistinctive && (holders.get(name) ?? []).some((holder) => holders.get(last)?.includes(holder));
}
