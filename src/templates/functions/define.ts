import { bindArguments, type Arguments, type Parameter } from '../values/parameters.js'
import type { Value } from '../values/value.js'
import type { CallContext } from './context.js'

export interface TemplateFunction {
  /** Whether the result is as secret as the arguments, in a form that masking would not recognise. */
  readonly derives: boolean
  readonly call: (args: readonly Value[], context: CallContext) => Value
}

export type Family = Readonly<Record<string, TemplateFunction>>

type Body<P extends readonly Parameter[]> = (...args: [...Arguments<P>, CallContext]) => Value

/** A function that makes new text or numbers of its arguments. What it makes of a secret is a secret. */
export function deriving<const P extends readonly Parameter[]>(parameters: P, body: Body<P>): TemplateFunction {
  return { ...plain(parameters, body), derives: true }
}

/** A function that only moves, tests, counts or hashes its arguments. */
export function plain<const P extends readonly Parameter[]>(parameters: P, body: Body<P>): TemplateFunction {
  return { derives: false, call: (args, context) => body(...bindArguments(parameters, args), context) }
}
