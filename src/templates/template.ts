import type { Rendering } from './rendering.js'
import type { Source } from './source.js'

/** A token costs more time and memory than running it does. */
export const STEPS_PER_TOKEN = 2

/** What must be at hand before a template runs: rendering is synchronous, and loading code is not. */
export interface Needs {
  /** The names that it calls. */
  readonly functions: Set<string>
  /** The paths that it gives to `insertTemplate`. `undefined` stands for a path that it computes. */
  readonly inserted: Set<string | undefined>
  /** The same for Nunjucks' `include`, `import` and `extends`. */
  readonly included: Set<string | undefined>
}

export function noNeeds(): Needs {
  return { functions: new Set(), inserted: new Set(), included: new Set() }
}

/** A parsed file of either dialect. */
export interface Template {
  readonly source: Source
  readonly needs: Needs
  render(rendering: Rendering): void
}
