import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import type { Budget } from './budget.js'
import { describeType, GoValue, type Value } from './value.js'

const STEPS_PER_METHOD = 20

/** The fields and methods of a time, a version or a certificate. Other values have none. */
export function memberNames(value: Value): string[] {
  return value instanceof GoValue ? Object.keys(value.members()) : []
}

/** Calls a method or, with no arguments, reads a field. Throws a `UserError` without a location. */
export function callMethod(value: Value, name: string, args: readonly Value[], budget: Budget): Value {
  const members = value instanceof GoValue ? value.members() : {}
  const member = Object.hasOwn(members, name) ? members[name] : undefined
  if (member === undefined) {
    throw new UserError(`There is no field or method "${name}" in ${describeType(value)}`, {
      hint: didYouMean(name, Object.keys(members)),
    })
  }
  budget.step(STEPS_PER_METHOD)
  return naming(name, () => member(args, budget))
}

/** A fault in a call, in words that follow the name of the function or method. */
export class CallError extends UserError {}

/** Puts `name` in front of the message of a `CallError`. */
export function naming<T>(name: string, call: () => T): T {
  try {
    return call()
  } catch (error: unknown) {
    if (!(error instanceof CallError)) throw error
    throw new UserError(`${name}: ${error.message}`, { hint: error.problems[0]?.hint })
  }
}
