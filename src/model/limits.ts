const MEGABYTE = 1024 * 1024;

/** Past one of these a file is refused, and the rest is built. */
export const LIMITS = {
  inputFileBytes: 32 * MEGABYTE,
  /** Unwrapping a patch or a page costs memory by the line, however short. */
  inputFileLines: 1_000_000,
  bindingBytes: 2 * MEGABYTE,
  nestingDepth: 100,
  /** YAML nodes that one document's aliases may expand to. */
  aliasExpansion: 100_000,
  /** Steps to expand one schema's references, rules and fallback chains. */
  expansionSteps: 1_000_000,
  /** How deep the includes of a board file may nest, and how many there may be in all. */
  includeDepth: 50,
  includes: 5_000,
  /** Tokens that the macros of a board file may expand to. */
  macroTokens: 5_000_000,
  /** Characters of a board file with all that it includes. */
  boardCharacters: 32 * MEGABYTE,
} as const;
