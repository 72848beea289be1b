import type { Location } from '../core/problems.js'
import type { CallContext } from './functions/define.js'
import type { Source } from './source.js'
import type { Budget } from './values/budget.js'
import type { Value } from './values/value.js'

/** Parsing a token costs more time and memory than running it does. */
export const STEPS_PER_TOKEN = 2

/** What must be at hand before a template runs: rendering is synchronous, and loading code is not. */
interface Needs {
  /** The names of the functions that the template calls. */
  readonly functions: Set<string>
  /** The paths that the template gives to `insertTemplate`. `undefined` stands for a computed path. */
  readonly inserted: Set<string | undefined>
  /** The paths that it gives to Nunjucks' `include`, `import` and `extends`, in the same form. */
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

/** The files of its set that a template may include. */
export interface Includes {
  /** A file for Nunjucks' `include`, `import` or `extends`, which is Nunjucks whatever it looks like. */
  included(path: string): Template
  /** Whether the file does not exist. `ignore missing` excuses no other reason why it cannot be read. */
  isMissing(path: string): boolean
}

/** Renders a template that `define` has named. */
export type NamedTemplates = (name: string, data: Value) => void

/** The making of one file, as both dialects see it: where we are in which template, and where the output goes. */
export interface Rendering {
  readonly context: CallContext
  readonly budget: Budget
  readonly templates: Includes
  /** With `offset`, where errors and warnings point. Evaluators keep it current, and so need not catch errors. */
  readonly source: Source
  offset: number
  /** Renders the current file's named templates, for the action `template` and the function `include`. */
  named: NamedTemplates | undefined

  here(): Location
  /** Warns once for a place, however often a loop passes it. */
  warn(message: string, hint?: string): void
  /** Says where to set a value that `holder`, one of the set's maps, lacks. */
  hintForMissing(holder: Value, name: string): string | undefined
  /** Gives `result` back, having noted that it is as secret as `inputs` are. */
  derive<T extends Value>(inputs: Value[], result: T): T
  /** Gives `text` back, having noted that it contains `parts` unchanged, so that secrets among them are masked. */
  join(parts: readonly Value[], text: string): string
  /** Writes what the current node gives. `copied` says that it is the template's own text, line for line. */
  write(text: string, copied?: boolean): void
  /** What `render` writes, as a string. */
  capture(render: () => void): string
  /** Runs a template, macro or block that stands in `source`, and comes back to the present place. */
  call(source: Source, render: () => void): void
}
