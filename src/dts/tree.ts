/** Counted from 1, in the code that was parsed. */
export interface Position {
  line: number;
  column: number;
}

/** One entry between `<` and `>`. A macro or an expression may stand for any number of cells. */
export type DtsCell =
  | { kind: 'number'; text: string; value: number }
  | { kind: 'reference'; text: string; target: string }
  | { kind: 'expression'; text: string };

/** One of the comma-separated parts of a property's value. `other` is a macro, a file or a placeholder. */
export type DtsValue =
  | { kind: 'string'; text: string }
  | { kind: 'cells'; bits: number; cells: DtsCell[] }
  | { kind: 'bytes'; text: string }
  | { kind: 'reference'; target: string }
  | { kind: 'other'; text: string };

export interface DtsProperty extends Position {
  name: string;
  endLine: number;
  /** Empty for a flag. */
  values: DtsValue[];
}

export interface DtsNode extends Position {
  /** As written: `serial@1000`, `&uart0`, `/`. Empty for the root that holds the whole code. */
  name: string;
  labels: string[];
  endLine: number;
  /** Some of it was left out (`...`) or could not be read, so it may have more than is listed. */
  incomplete?: true;
  /** `/omit-if-no-ref/` stands before it. */
  omitIfUnused?: true;
  properties: DtsProperty[];
  children: DtsNode[];
  deletions?: DtsDeletion[];
}

/** `/delete-node/` or `/delete-property/`. */
export interface DtsDeletion extends Position {
  of: 'node' | 'property';
  /** A name, or at the top a reference with its `&`. */
  name: string;
}

/** `statement` is broken code; `prose` is words that stand among the code. */
export type DtsFault = 'punctuation' | 'unclosed' | 'extra-brace' | 'value' | 'statement' | 'prose' | 'too-deep';

export interface DtsError extends Position {
  fault: DtsFault;
  message: string;
}

export interface DtsTree {
  /** Holds the top-level nodes, and any properties that stand outside a node. */
  root: DtsNode;
  /** It says `/plugin/`, and so adds to a tree that is not at hand. */
  isOverlay: boolean;
  /** The files that it includes, as it names them. */
  includes: string[];
  errors: DtsError[];
}

/** A node and all below it, each before its children. */
export function descendants(node: DtsNode, found: DtsNode[] = []): DtsNode[] {
  found.push(node);
  for (const child of node.children) descendants(child, found);
  return found;
}

/** The strings of a property's value. */
export function stringsOf(property: DtsProperty): string[] {
  return property.values.filter((value) => value.kind === 'string').map(({ text }) => text);
}

/** The strings of a node's `compatible`, most specific first. */
export function compatiblesOf(node: DtsNode): string[] {
  const property = node.properties.find(({ name }) => name === 'compatible');
  return property ? stringsOf(property) : [];
}
