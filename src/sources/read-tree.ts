import { createReadStream, existsSync } from 'node:fs';
import { causeOf, UsageError } from '../model/diagnostic.ts';
import type { Root, SourceDocument, Tree } from '../model/document.ts';
import { settleAddresses } from './clashes.ts';
import { kindOfFile } from './file-names.ts';
import { onDisk } from './locate.ts';
import { bindingsFolderOf, type FileRoot, openRoot, scopeOf } from './open-root.ts';
import { joinPath, pathBelow } from './paths.ts';
import { type Contents, readRoot, readStream } from './read-root.ts';
import { cleanTemplate } from './source-url.ts';
import { kindOnDisk } from './stores/disk-store.ts';
import { isHidden } from './stores/store.ts';

/** Reads the SOURCE arguments of one version. Throws a `UsageError` for one that cannot be read or holds no binding. */
export async function readTree(sources: string[], options: { sourceUrl?: string } = {}): Promise<Tree> {
  const template = options.sourceUrl === undefined ? undefined : cleanTemplate(options.sourceUrl);
  const roots: Root[] = [];
  const parts: Contents[] = [];
  for (const source of new Set(sources)) {
    const [root, contents] = await readSource(source, roots, template).catch((error) => {
      if (error instanceof UsageError) throw error;
      throw new UsageError(`cannot read "${source}": ${causeOf(error)}`, 'check that you may read it');
    });
    checkHoldsBinding(source, contents);
    roots.push(root);
    parts.push(contents);
  }
  return treeOf(roots, parts);
}

/** The tree after a file or folder has changed, appeared or gone. Untouched documents stay the same objects. */
export async function rereadFile(tree: Tree, absolutePath: string): Promise<Tree> {
  const { given: path } = onDisk(absolutePath);
  const index = tree.roots.findIndex((root) => isOnDisk(root) && covers(root, path));
  const root = tree.roots[index];
  if (!root || !isOnDisk(root)) return { ...tree };
  const file = pathBelow(bindingsFolderOf(root), path) ?? path;
  const isStale = (document: SourceDocument): boolean =>
    document.root === index && pathBelow(file, document.file) !== undefined;
  const shownAs = joinPath(root.displayPath, file);
  const kept: Contents = {
    documents: tree.documents.filter((document) => !isStale(document)),
    vendors: kindOfFile(file) === 'vendors' ? new Map() : tree.vendors,
    diagnostics: tree.diagnostics.filter((fault) => pathBelow(shownAs, fault.file) === undefined),
  };
  return treeOf(tree.roots, existsSync(absolutePath) ? [kept, await readRoot(root, index, path)] : [kept]);
}

async function readSource(source: string, earlier: Root[], template?: string): Promise<[Root, Contents]> {
  const index = earlier.length;
  if (source === '-' || isPipe(source)) {
    const root = { displayPath: '', bindingsPath: '' };
    return [root, await readStream(source === '-' ? process.stdin : createReadStream(source), root, index)];
  }
  const root = await openRoot(source, earlier[0], template);
  return [root, await readRoot(root, index)];
}

/** As a shell gives for `<(command)`. */
function isPipe(source: string): boolean {
  return existsSync(source) && kindOnDisk(source) === undefined;
}

function checkHoldsBinding(source: string, { documents, diagnostics }: Contents): void {
  if (documents.some(({ text }) => /\S/.test(text))) return;
  const name = source === '-' ? 'standard input' : `"${source}"`;
  const [fault] = diagnostics;
  if (!fault) throw new UsageError(`${name} holds no binding`, 'bindings are .txt and .yaml files, or patches to them');
  const place = fault.file === source ? '' : `${fault.file}: `;
  throw new UsageError(`${name} holds no binding: ${place}${fault.message}`, fault.hint);
}

function isOnDisk(root: Root): root is FileRoot {
  return root.origin !== undefined && root.origin.commit === undefined;
}

function covers(root: FileRoot, path: string): boolean {
  return pathBelow(scopeOf(root), path)?.split('/').some(isHidden) === false;
}

function treeOf(roots: Root[], parts: Contents[]): Tree {
  return {
    roots,
    documents: settleAddresses(parts.flatMap((part) => part.documents)),
    // The first source to name a vendor decides.
    vendors: new Map(parts.toReversed().flatMap((part) => [...part.vendors])),
    diagnostics: parts.flatMap((part) => part.diagnostics),
  };
}
