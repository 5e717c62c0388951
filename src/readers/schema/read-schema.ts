import type { Binding } from '../../model/binding.ts';
import { withoutEmpty } from '../../model/collections.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { SourceDocument } from '../../model/document.ts';
import { quoted } from '../../model/wording.ts';
import { compatiblesOf } from './compatibles.ts';
import { definitionNodes } from './definitions.ts';
import { examplesOf } from './examples.ts';
import { frontMatterOf } from './front-matter.ts';
import { LimitError } from './limit.ts';
import { nodeOf } from './node.ts';
import { type Reading, startReading } from './reading.ts';
import { referencesOf, unresolvedReferences } from './references.ts';
import { sectionsOf } from './sections.ts';
import { selectOf } from './select.ts';
import { Library } from './source/library.ts';
import { rootOf, type SchemaFile } from './source/schema.ts';
import { asCatchAll, asIncomplete, asTextBinding, isCatchAll } from './special-forms.ts';

/** Reads any of `documents`. Only a document that is read, or referred to by one, is parsed. */
export function createSchemaReader(documents: readonly SourceDocument[]): (document: SourceDocument) => Binding {
  const library = new Library(documents);
  return (document) => {
    const file = library.open(document);
    if (file instanceof LimitError) return refused(document, file);
    try {
      return inItsForm(bindingOf(document, file, library), document, file);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { ...refused(document, error), references: referencesOf(file, library) };
    }
  };
}

function bindingOf(document: SourceDocument, file: SchemaFile, library: Library): Binding {
  const reading = startReading(file, library);
  const root = rootOf(file);
  const nodes = [nodeOf([{ schema: root, guards: [], via: [root] }], reading, 0), ...definitionNodes(reading)];
  const faults = [
    ...(file.fault ? [{ ...file.fault }] : []),
    ...unresolvedReferences(file, library),
    ...shutOutIn(reading),
  ];
  return {
    ...identityOf(document),
    ...withoutEmpty(frontMatterOf(file)),
    ...withoutEmpty({ select: selectOf(reading) }),
    compatibles: compatiblesOf(nodes, reading.chains),
    nodes,
    ...withoutEmpty({ sections: sectionsOf(file), references: referencesOf(file, library) }),
    examples: examplesOf(file),
    diagnostics: [...document.diagnostics, ...faults],
  };
}

function shutOutIn({ shutOut }: Reading): Diagnostic[] {
  return Array.from(shutOut, ([name, line]) => ({
    severity: 'warning',
    code: 'unusable-property',
    line,
    message: `${quoted(name)} is allowed for no compatible, since "additionalProperties: false" does not see this definition`,
    hint: 'list it beside that keyword too, or use "unevaluatedProperties: false"',
  }));
}

/** The binding, or where its file is not an ordinary schema, what it amounts to. */
function inItsForm(binding: Binding, document: SourceDocument, file: SchemaFile): Binding {
  if (file.incomplete) return asIncomplete(binding);
  if (isCatchAll(file)) return asCatchAll(binding, file);
  return asTextBinding(binding, document, file) ?? binding;
}

function identityOf({
  id,
  file,
  path,
  format,
  partial,
  builtIn,
}: SourceDocument): Pick<Binding, 'id' | 'file' | 'path' | 'format' | 'partial' | 'builtIn'> {
  return withoutEmpty({ id, file, path, format, partial, builtIn });
}

function refused(document: SourceDocument, { message, line }: LimitError): Binding {
  const hint = 'simplify the schema; until then its page shows it as plain text';
  return {
    ...identityOf(document),
    compatibles: [],
    nodes: [],
    sections: [{ text: document.text, line: 1 }],
    examples: [],
    diagnostics: [...document.diagnostics, { severity: 'error', code: 'schema-too-complex', line, message, hint }],
  };
}
