import { compareText } from '../model/collections.ts';
import type { Root, Tree } from '../model/document.ts';
import { LIMITS } from '../model/limits.ts';
import { kindOfFile } from './file-names.ts';
import { type FileText, fileTextOf, withEncodingDoubt } from './file-text.ts';
import { openStore } from './locate.ts';
import { bindingsFolderOf, type FileRoot, scopeOf } from './open-root.ts';
import { joinPath, pathBelow } from './paths.ts';
import { readInput } from './read-input.ts';
import { BINARY_FILE, FILE_TOO_LARGE, type Refusal } from './refusal.ts';
import type { Filter, Visitor } from './stores/store.ts';
import { readVendors } from './vendors.ts';

/** What some files gave, before addresses are settled. */
export type Contents = Omit<Tree, 'roots'>;

interface DecodedFile {
  file: string;
  content: FileText | Refusal;
}

/** A file with no extension is as likely a script or a note, so it has to speak of devicetree. */
const BINDING_WORDS = /compatible|propert(y|ies)|device[ -]?tree|bindings?\b/i;

/** Two commits share nearly all their files, so the second reads only those that differ. */
const textsByHash = new Map<string, FileText>();

/** Reads the bindings of a root, or only those at `path`. */
export async function readRoot(root: FileRoot, index: number, path = scopeOf(root)): Promise<Contents> {
  const { isFolder, given } = root.origin;
  const folder = bindingsFolderOf(root);
  const files: DecodedFile[] = [];
  const add = (path: string, content: FileText | Refusal): void => {
    const isStray = isFolder && kindOfFile(path) === 'unknown' && !mayBeBinding(content);
    if (!isStray) files.push({ file: pathBelow(folder, path) ?? path, content });
  };
  const visit: Visitor = (path, bytes, hash) => {
    const content = Buffer.isBuffer(bytes) ? fileTextOf(bytes) : bytes;
    if (hash !== undefined && 'text' in content) textsByHash.set(hash, content);
    add(path, content);
  };
  const isWanted: Filter = (path, hash) => {
    if (kindOfFile(path) === 'other') return false;
    const known = textsByHash.get(hash ?? '');
    if (known) add(path, known);
    return !known;
  };
  const store = openStore(root.origin);
  if (!isFolder) await store.readFile(given, visit);
  else if (path === scopeOf(root) || (await store.kindOf(path)) === 'folder')
    await store.readFolder(path, isWanted, visit);
  else if (isWanted(path)) await store.readFile(path, visit);
  files.sort((a, b) => compareText(a.file, b.file));
  return contentsOf(files, root, index);
}

/** Reads standard input, or a pipe, as the one file `-`. */
export async function readStream(stream: AsyncIterable<Buffer>, root: Root, index: number): Promise<Contents> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.inputFileBytes) return contentsOf([{ file: '-', content: FILE_TOO_LARGE }], root, index);
    chunks.push(chunk);
  }
  return contentsOf([{ file: '-', content: fileTextOf(Buffer.concat(chunks)) }], root, index);
}

function mayBeBinding(content: FileText | Refusal): boolean {
  if (!('text' in content)) return content !== BINARY_FILE;
  return !content.text.startsWith('#!') && BINDING_WORDS.test(content.text);
}

async function contentsOf(files: DecodedFile[], { displayPath }: Root, root: number): Promise<Contents> {
  const contents: Contents = { documents: [], vendors: new Map(), diagnostics: [] };
  const refuse = (file: string, refusal: Refusal): unknown =>
    contents.diagnostics.push({ ...refusal, file: joinPath(displayPath, file), line: 1 });
  for (const { file, content } of files) {
    if (!('text' in content)) refuse(file, content);
    else if (kindOfFile(file) === 'vendors') {
      for (const [prefix, name] of readVendors(file, content.text)) contents.vendors.set(prefix, name);
    } else {
      for (const result of await readInput({ file, root, text: content.text })) {
        if (!('id' in result)) refuse(file, result);
        else contents.documents.push(content.isGuessed ? withEncodingDoubt(result) : result);
      }
    }
  }
  return contents;
}
