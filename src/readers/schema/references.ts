import type { Reference } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { referencesIn } from '../text/references.ts';
import type { Library } from './source/library.ts';
import type { Ref, SchemaFile } from './source/schema.ts';

const NOT_PROSE = /\$(?:ref|id|schema)["']?:|^\s*#/;

/** The other schemas that a file refers to, each once, then the bindings that its prose points to. */
export function referencesOf(file: SchemaFile, library: Library): Reference[] {
  const extended = new Map<string, Reference>();
  for (const ref of file.refs) {
    const { id } = library.resolve(ref);
    const key = id ?? ref.text;
    if (id !== file.id && !extended.has(key))
      extended.set(key, withoutEmpty({ text: ref.text, line: ref.line, kind: 'extends', target: id }));
  }
  return [...extended.values(), ...mentionsIn(file)];
}

/** A diagnostic for each `$ref` that leads nowhere. */
export function unresolvedReferences(file: SchemaFile, library: Library): Diagnostic[] {
  return file.refs.flatMap((ref) => {
    const { schema, id } = library.resolve(ref);
    return schema ? [] : [unresolved(ref, id)];
  });
}

function unresolved({ text, line }: Ref, id: string | undefined): Diagnostic {
  const shown = JSON.stringify(text.slice(0, 200));
  const [message, hint] =
    id === undefined
      ? [
          `the $ref ${shown} leads to no schema among the sources`,
          'correct its path, or add the tree that has that schema as a further source',
        ]
      : [`the $ref ${shown} leads to no schema in ${id}`, 'correct what follows the "#"'];
  return { severity: 'warning', code: 'unresolved-reference', line, message, hint };
}

function mentionsIn({ source }: SchemaFile): Reference[] {
  const numbers = new Set<number>();
  let line = 1;
  for (const { index } of source.text.matchAll(/\.(?:txt|yaml)\b/g)) {
    line = source.lineAt(index, line);
    numbers.add(line);
  }
  const prose = [...numbers].filter((number) => !NOT_PROSE.test(source.between(number, number)));
  return referencesIn(prose.flatMap((number) => source.lines(number, number)));
}
