import { posix } from 'node:path';
import { remembered } from '../../../model/collections.ts';
import type { SourceDocument } from '../../../model/document.ts';
import { idsOfSchema } from '../../../sources/core.ts';
import { LimitError } from '../limit.ts';
import type { YamlNode } from '../yaml/tree.ts';
import { type Loadable, parseWithinLimits } from './load.ts';
import type { Ref, Schema, SchemaFile } from './schema.ts';

const LONGEST_PATH = 1024;

/** Where a `$ref` leads. */
interface Target {
  schema?: Schema;
  /** The id of the document, even if the place in it is missing. */
  id?: string;
}

/** The schemas of a tree. It parses one only when a reference leads there. */
export class Library {
  readonly #documents = new Map<string, SourceDocument>();
  readonly #targets = new WeakMap<Ref, Target>();
  /** Only the documents that others refer to stay parsed: all of a kernel's would take hundreds of megabytes. */
  readonly #parsed = new Map<Loadable, SchemaFile | LimitError>();
  #latest: { document: Loadable; file: SchemaFile | LimitError } | undefined;

  constructor(schemas: readonly SourceDocument[]) {
    for (const document of schemas) if (!this.#documents.has(document.id)) this.#documents.set(document.id, document);
    for (const document of schemas)
      for (const id of idsOfSchema(document.id)) if (!this.#documents.has(id)) this.#documents.set(id, document);
  }

  /** The schemas of the document that is to be read, or the limit that it is past. */
  open(document: Loadable): SchemaFile | LimitError {
    this.#latest = { document, file: this.#parsed.get(document) ?? parseWithinLimits(document) };
    return this.#latest.file;
  }

  resolve(ref: Ref): Target {
    return remembered(this.#targets, ref, () => this.#find(ref));
  }

  /** A cycle gets the very schemas that are being read. */
  #referred(document: Loadable): SchemaFile | LimitError {
    const latest = this.#latest;
    return remembered(this.#parsed, document, () =>
      latest?.document === document ? latest.file : parseWithinLimits(document),
    );
  }

  #find({ text, file }: Ref): Target {
    const [path = ''] = text.split('#', 1);
    const pointer = text.slice(path.length + 1);
    if (path === '') return { schema: schemaAt(file, pointer), id: file.id };
    if (path.length > LONGEST_PATH) return {};
    const { ids, inTree } = candidateIds(path, file);
    const found = ids.flatMap((id) => this.#documents.get(id) ?? []);
    // A file that was given without its neighbours must not take a core schema for the one of that name beside it.
    const document = found.find(({ builtIn }) => !builtIn) ?? found.find(({ id }) => id === inTree);
    return document ? { schema: schemaAt(this.#referred(document), pointer), id: document.id } : {};
  }
}

/** The ids that a path may mean. The file's `$id` tells where a folder that was given alone sits in its tree. */
function candidateIds(path: string, file: SchemaFile): { ids: string[]; inTree: string } {
  const bare = path.replace(/\.ya?ml\/?$/, '');
  const written = file.yaml.entries.get('$id');
  const id = written?.kind === 'scalar' ? String(written.value).slice(0, LONGEST_PATH) : '';
  const declared = /\/schemas\/([^#]+)\.ya?ml/.exec(id)?.[1] ?? file.id;
  const absolute = /^(?:https?:\/\/devicetree\.org)?\/?schemas\/(.+)/.exec(bare)?.[1];
  const inTree = posix.normalize(absolute ?? posix.join(posix.dirname(declared), bare));
  const besideFile = posix.join(posix.dirname(file.id), posix.relative(`/${posix.dirname(declared)}`, `/${inTree}`));
  const ids = absolute === undefined ? [posix.join(posix.dirname(file.id), bare), inTree] : [inTree, besideFile];
  return { ids, inTree };
}

function schemaAt(file: SchemaFile | LimitError, pointer: string): Schema | undefined {
  if (file instanceof LimitError) return undefined;
  let node: YamlNode | undefined = file.yaml;
  for (const step of pointer.split('/').filter(Boolean)) {
    const key = unescaped(step);
    if (node?.kind === 'list') node = node.items[Number(key)];
    else node = node?.kind === 'map' ? (node.entries.get(key) ?? node.entries.get(step)) : undefined;
  }
  return node && file.schemas.get(node);
}

function unescaped(step: string): string {
  return step
    .replace(/%([0-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replaceAll('~1', '/')
    .replaceAll('~0', '~');
}
