import type { Diagnostic, FileDiagnostic } from './diagnostic.ts';

export type Format = 'text' | 'yaml';

/** How a format's files end, on disk and on a site; and which comes first where a schema and a text share a page. */
export const FORMATS: Record<Format, { extension: string; published: string; rank: number }> = {
  yaml: { extension: 'yaml', published: 'yaml.txt', rank: 0 },
  text: { extension: 'txt', published: 'txt', rank: 1 },
};

/** One binding's text, freed from the file, patch, mail or page that it came in. */
export interface SourceDocument {
  /** Unique in a tree, except that a schema and a text binding of one path share theirs. */
  id: string;
  /** The id that it would have had, were that not another document's. */
  wantedId?: string;
  /** The input file, relative to the bindings folder. */
  file: string;
  /** The document's own path below `bindings/`, where the input says. */
  path?: string;
  format: Format;
  /** Decoded, with `\n` line ends and no byte-order mark. */
  text: string;
  /** Only hunks of the document were seen. */
  partial?: true;
  /** For each line of `text`, its line in `file`. Left out where the two are the same. */
  fileLines?: number[];
  /** It is Bindery's summary of a core schema, and no part of the sources. */
  builtIn?: true;
  /** Which of the tree's `roots` it came from: none, if it is built in. */
  root: number;
  /** What was noticed while unwrapping it. */
  diagnostics: Diagnostic[];
}

/** One SOURCE argument, once opened. */
export interface Root {
  /** The bindings folder as the user would type it, to put before `file` in messages. Empty for the current folder. */
  displayPath: string;
  /** The absolute folder or file to watch for changes. Left out for a git ref and for standard input. */
  watchPath?: string;
  /** The bindings folder below the top of the tree, such as `Documentation/devicetree/bindings`. Empty at the top. */
  bindingsPath: string;
  /** Where the tree's files can be read on the web, with `{path}` and `{line}` to fill in. */
  sourceUrl?: string;
  /** How to open it again. Left out for standard input. */
  origin?: Origin;
}

/** Where a source lies. Its paths have `/` between segments, and count from `base`. */
export interface Origin {
  /** The absolute folder of the repository, for a git ref; else the root of the file system. */
  base: string;
  /** Left out for files on disk. */
  commit?: string;
  /** The file or folder that the user named. Nothing outside it is read. */
  given: string;
  isFolder: boolean;
  /** The top of the tree, which may lie above `given`. */
  top: string;
}

/** Everything read from the sources of one version. */
export interface Tree {
  roots: Root[];
  /** In a stable order: by root, then by file; a schema before the text that shares its id. */
  documents: SourceDocument[];
  /** Company names by vendor prefix. */
  vendors: Map<string, string>;
  /** Files that gave no document, and why. `file` includes the root's `displayPath`. */
  diagnostics: FileDiagnostic[];
}

/** A line of a file around the bindings. */
export interface Place {
  root: number;
  /** Relative to the top of the tree. */
  path: string;
  line: number;
}

/** Where the rest of a tree uses what the bindings describe. */
export interface Usage {
  /** By compatible string. */
  drivers: Map<string, Place[]>;
  /** By compatible string. */
  boards: Map<string, Place[]>;
  /** By the name that `#include <…>` gives. */
  headers: Map<string, Place>;
}
