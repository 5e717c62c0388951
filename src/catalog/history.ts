/** One thing that happened to a page. Its sentence has what it quotes in backticks. */
export interface PageChange {
  sentence: string;
  breaking: boolean;
  anchor?: string;
}

/** How one version of a site differs from an older one. */
export interface VersionHistory {
  /** The older version's name. */
  since: string;
  /** By id. */
  changes: Map<string, PageChange[]>;
  /** The bindings that have another id now. */
  moves: { from: string; to: string }[];
}
