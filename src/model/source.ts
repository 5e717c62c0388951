/** The lines that state a fact. */
export interface Source {
  /** The document's `path`, or its `file` where it has none. */
  file: string;
  line: number;
  /** Left out for a single line. */
  endLine?: number;
  /** In a case: those of its compatibles that these lines are about, where that is not all of them. */
  compatibles?: string[];
}

export type Fact =
  | 'presence'
  | 'deprecated'
  | 'type'
  | 'description'
  | 'default'
  | 'range'
  | 'values'
  | 'items'
  | 'count'
  | 'constraints';

/** Where each fact comes from. One that follows from the name alone, as a standard type does, has no entry. */
export type Sources = Partial<Record<Fact, Source[]>>;

/** A rule that the model has no form for, as the schema has it. */
export interface RawRule {
  /** The property that it is about, if one. */
  property?: string;
  yaml: string;
  /** Left out where it is inherited. */
  line?: number;
  source?: Source;
  /** Only a schema in its node's `seeAlso` states it. */
  linked?: true;
}

/** A run of lines in a file. */
export function sourceAt(file: string, line: number, endLine: number = line): Source {
  return endLine > line ? { file, line, endLine } : { file, line };
}
