export const MIB = 1024 * 1024

/** What a repository may cost us. Each refusal names its limit. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  /** The rendered text of all files in a run. */
  outputBytes: 256 * MIB,
  /** Nesting or recursion: in YAML, groups, expressions, values and template calls. */
  depth: 100,
  /** The work of all templates in a run, as `Budget` counts it. */
  steps: 10_000_000,
  /** Rendered documents and objects that a run parses. */
  documents: 100_000,
} as const
