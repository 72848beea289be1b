import type { Environment } from '../../core/options.js'
import type { Secrets } from '../../secrets/secrets.js'
import type { SourceFile } from '../../sources/model.js'
import type { Budget } from '../values/budget.js'
import type { Value, ValueMap } from '../values/value.js'

/** What a function may know of the template that calls it. */
export interface CallContext {
  /** In restricted mode, and in every remote template. */
  readonly restricted: boolean
  readonly env: Environment
  readonly secrets: Secrets
  /** One for the whole run. */
  readonly budget: Budget
  /** The set's values. `set`, `unset` and the merges change maps in place, so these must be the set's own copy. */
  readonly values: ValueMap
  /** Where `gitHEAD` asks. A remote set has none. */
  readonly folder?: string
  /** What `gitHEAD` gives when the files are a copy of a commit. */
  readonly commit?: string
  /** Warns at the place of the call. */
  readonly warn: (message: string, hint?: string) => void
  /** Makes a call whose result is by chance, unless an earlier rendering has made it. */
  readonly draw: (call: readonly Value[], make: () => Value) => Value
  readonly readFile: (path: string) => SourceFile
  /** Renders a file of the set, with the set's values. */
  readonly insertTemplate: (path: string) => string
  /** Renders a template that `define` has named. */
  readonly include: (name: string, data: Value) => string
}

/** In one's own repository a slow function is a choice, and a tighter bound would refuse a file of 200 users. */
const OWN_REPOSITORY_DISCOUNT = 100

/** For a function that is slow by design, such as bcrypt or the making of a key. */
export function chargeSlowWork({ budget, restricted }: CallContext, steps: number): void {
  budget.step(restricted ? steps : steps / OWN_REPOSITORY_DISCOUNT)
}
