import type { Budget } from '../values/budget.js'
import { bindArguments, type Arguments, type Parameter } from '../values/parameters.js'
import type { Value } from '../values/value.js'
import type { CallContext } from './context.js'
import { recordDerivation } from './derivation.js'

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
