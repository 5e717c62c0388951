import { compareText } from '../model/collections.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { FORMATS, type SourceDocument } from '../model/document.ts';
import { idOfPath } from './ids.ts';

const CLASH = 'address-clash';

/** Puts documents in order, and gives each an address of its own. One whose address stands is returned as it came. */
export function settleAddresses(documents: readonly SourceDocument[]): SourceDocument[] {
  const ordered = documents.toSorted((a, b) => a.root - b.root || compareText(a.file, b.file));
  const owners = new Map<string, SourceDocument>();
  for (const document of ordered) {
    const owner = owners.get(claimOf(document));
    if (!owner || rankOf(document) < rankOf(owner)) owners.set(claimOf(document), document);
  }
  const nextId = freeIds(ordered.map(wantedIdOf));
  const settled = ordered.map((document) => {
    const owner = owners.get(claimOf(document)) as SourceDocument;
    if (owner === document) return withoutClash(document);
    // The message is published, so it says nothing of where the sources lie.
    const ownerFile = owner.root === document.root ? owner.file : `${owner.file} of source ${owner.root + 1}`;
    return displaced(document, nextId(wantedIdOf(document)), ownerFile);
  });
  return schemasFirst(settled);
}

function wantedIdOf(document: SourceDocument): string {
  return document.wantedId ?? document.id;
}

function claimOf(document: SourceDocument): string {
  return `${document.format} ${wantedIdOf(document)}`;
}

/** The file that lies at an address has the best right to it, then a whole document, then hunks. */
function rankOf(document: SourceDocument): number {
  if (idOfPath(document.file) === wantedIdOf(document)) return 0;
  return document.partial ? 2 : 1;
}

/** Hands out `id~2`, `id~3` and so on, passing over the ids that documents have by right. */
function freeIds(wanted: string[]): (id: string) => string {
  const taken = new Set(wanted);
  const lastNumbers = new Map<string, number>();
  return (id) => {
    let number = (lastNumbers.get(id) ?? 1) + 1;
    while (taken.has(`${id}~${number}`)) number++;
    lastNumbers.set(id, number);
    return `${id}~${number}`;
  };
}

function withoutClash(document: SourceDocument): SourceDocument {
  const { wantedId, diagnostics, ...rest } = document;
  if (wantedId === undefined) return document;
  return { ...rest, id: wantedId, diagnostics: diagnostics.filter(({ code }) => code !== CLASH) };
}

function displaced(document: SourceDocument, id: string, ownerFile: string): SourceDocument {
  const wantedId = wantedIdOf(document);
  const clash: Diagnostic = {
    severity: 'warning',
    code: CLASH,
    line: 1,
    message: `a document in ${ownerFile} has the address "${wantedId}", so this one is at "${id}"`,
    hint: 'remove or rename one of the two, or build them as two versions with NAME=SOURCE',
  };
  if (document.diagnostics.some(({ message }) => message === clash.message)) return document;
  return { ...document, id, wantedId, diagnostics: [...withoutClash(document).diagnostics, clash] };
}

/** Moves each text that shares its id with a schema to just after that schema. */
function schemasFirst(documents: SourceDocument[]): SourceDocument[] {
  const pages = Map.groupBy(documents, ({ id }) => id);
  for (const page of pages.values()) page.sort((a, b) => FORMATS[a.format].rank - FORMATS[b.format].rank);
  return documents.flatMap((document) => {
    const page = pages.get(document.id) ?? [];
    return page[0] === document ? page : [];
  });
}
