import type { Environment } from '../../core/options.js'
import type { Secrets } from '../../secrets/secrets.js'
import type { SourceFile } from '../../sources/model.js'
import { type Budget, checkDepth } from '../values/budget.js'
import { type Arguments, bindArguments, type Parameter } from '../values/calls.js'
import { formatScalar } from '../values/format.js'
import { GoValue, type Value, type ValueMap } from '../values/value.js'

export type TemplateFunction = (args: readonly Value[], context: CallContext) => Value

export type Family = Readonly<Record<string, TemplateFunction>>

type Body<P extends readonly Parameter[]> = (...args: [...Arguments<P>, CallContext]) => Value

/** A function that makes new text or numbers of its arguments. What it makes of a secret is a secret. */
export function deriving<const P extends readonly Parameter[]>(parameters: P, body: Body<P>): TemplateFunction {
  return (args, context) => {
    const bound = bindArguments(parameters, args)
    for (const arg of args) if (typeof arg === 'string') context.budget.makeText(arg.length)
    const result = body(...bound, context)
    // Counts and widths are left out: a secret "2" must not make a secret of all that is indented by 2.
    const sources = (bound as Value[]).filter((_, index) => !parameters[index]?.endsWith('int'))
    recordDerivation(sources, result, context)
    return result
  }
}

/** A function that only moves, tests, counts or hashes its arguments, and so makes no new secret. */
export function plain<const P extends readonly Parameter[]>(parameters: P, body: Body<P>): TemplateFunction {
  return (args, context) => body(...bindArguments(parameters, args), context)
}

/** Adds Sprig's `mustName` beside each `name`, for functions whose two forms both fail on an error. */
export function withMustForms(family: Family): Family {
  const forms = Object.entries(family).map(([name, call]) => [
    `must${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    call,
  ])
  return { ...family, ...(Object.fromEntries(forms) as Family) }
}

/** A cache that lasts for one run. Each run has its own `Budget`, which therefore serves as the key. */
export function cachePerRun<T>(): (key: string, budget: Budget, compute: () => T) => T {
  const caches = new WeakMap<Budget, Map<string, T>>()
  return (key, budget, compute) => {
    const cache = caches.get(budget) ?? new Map<string, T>()
    caches.set(budget, cache)
    budget.readText(key.length)
    if (!cache.has(key)) cache.set(key, compute())
    return cache.get(key) as T
  }
}

/** A number with fewer digits reveals nothing and occurs everywhere: masking it would blot out the report. */
const MIN_SECRET_DIGITS = 4
/** Every derivation is kept until the run ends, so the limit on steps has to bound their memory. */
const STEPS_PER_DERIVATION = 3

/** Records which texts a function made from which, so that the result of a secret is masked too. */
export function recordDerivation(args: Value[], result: Value, { secrets, budget }: CallContext): void {
  const inputs = textsIn(args, budget, { withKeys: true })
  if (inputs.size === 0) return
  // The keys of a parsed secret are words such as "name", which are no secret.
  const outputs = textsIn([result], budget, { withKeys: false })
  for (const output of outputs) if (inputs.has(output)) outputs.delete(output)
  if (outputs.size === 0) return
  budget.step(STEPS_PER_DERIVATION)
  secrets.derive([...inputs], [...outputs])
}

function textsIn(values: Value[], budget: Budget, { withKeys }: { withKeys: boolean }): Set<string> {
  const texts = new Set<string>()
  const visit = (value: Value, depth: number): void => {
    if (typeof value === 'string') {
      if (value !== '') texts.add(value)
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      const digits = formatScalar(value)
      if (digits.length >= MIN_SECRET_DIGITS) texts.add(digits)
    } else if (value instanceof GoValue) {
      visit(value.toData() ?? null, depth)
    } else if (typeof value === 'object' && value !== null) {
      checkDepth(depth)
      budget.step(Array.isArray(value) ? value.length / 2 : value.size)
      value.forEach((item: Value, key: string | number) => {
        if (withKeys && typeof key === 'string') visit(key, depth)
        visit(item, depth + 1)
      })
    }
  }
  // Depth starts at -1, since the list that holds variadic arguments must not count towards the nesting limit.
  for (const value of values) visit(value, -1)
  return texts
}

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
