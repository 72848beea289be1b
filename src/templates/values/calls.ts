import { UserError } from '../../core/problems.js'
import { didYouMean } from '../../core/suggest.js'
import type { Budget } from './budget.js'
import { formatScalar } from './format.js'
import { describeType, GoValue, integerOf, type Member, numberOf, type Value, type ValueMap } from './value.js'

interface ParameterTypes {
  any: Value
  string: string
  bool: boolean
  /** A count or a position, for which a huge value need not be exact. */
  int: number
  int64: bigint
  float: number
  list: Value[]
  map: ValueMap
}

type Single = keyof ParameterTypes

/** The last parameter may take all remaining arguments, as one array: `...string`. */
export type Parameter = Single | `...${Single}`

export type Arguments<P extends readonly Parameter[]> = {
  -readonly [I in keyof P]: P[I] extends `...${infer T extends Single}`
    ? ParameterTypes[T][]
    : ParameterTypes[P[I] & Single]
}

interface Conversion<T> {
  readonly wanted: string
  readonly convert: (value: Value) => T | undefined
  readonly hint?: string
}

// Looser than Go in that any number is a string, and any whole number an integer.
const CONVERSIONS: { readonly [T in Single]: Conversion<ParameterTypes[T]> } = {
  any: { wanted: 'a value', convert: (value) => value },
  string: {
    wanted: 'a string',
    convert: (value) => {
      if (typeof value === 'string') return value
      const number = numberOf(value)
      return number === undefined ? undefined : formatScalar(number)
    },
    hint: 'Make one with "toString", "toJson" or "toYaml".',
  },
  bool: {
    wanted: 'a boolean',
    convert: (value) => (typeof value === 'boolean' ? value : undefined),
    hint: 'Make one with "eq", "not" or "empty".',
  },
  int: { wanted: 'an integer', convert: (value) => approximate(integerOf(value)), hint: 'Make one with "int".' },
  int64: { wanted: 'an integer', convert: integerOf, hint: 'Make one with "int".' },
  float: { wanted: 'a number', convert: (value) => approximate(numberOf(value)), hint: 'Make one with "float64".' },
  list: { wanted: 'a list', convert: (value) => (Array.isArray(value) ? value : undefined) },
  map: { wanted: 'a map', convert: (value) => (value instanceof Map ? value : value === null ? new Map() : undefined) },
}

function approximate(number: number | bigint | undefined): number | undefined {
  return number === undefined ? undefined : Number(number)
}

/** Converts the argument at `index`, counted from 0. */
export function convertArgument<T extends Single>(type: T, value: Value, index: number): ParameterTypes[T] {
  const { wanted, convert, hint } = CONVERSIONS[type]
  const converted = convert(value)
  if (converted !== undefined) return converted
  throw wrongArgument(index, wanted, value, hint)
}

export function wrongArgument(index: number, wanted: string, value: Value, hint?: string): CallError {
  return new CallError(`argument ${index + 1} must be ${wanted}, but is ${describeType(value)}`, { hint })
}

/** Checks the number of arguments and converts each to its parameter's type. */
export function bindArguments<P extends readonly Parameter[]>(parameters: P, args: readonly Value[]): Arguments<P> {
  const variadic = parameters.at(-1)?.startsWith('.') ?? false
  const fixed = parameters.length - Number(variadic)
  if (variadic ? args.length < fixed : args.length !== fixed) {
    const count = `${variadic ? 'at least ' : ''}${fixed} argument${fixed === 1 ? '' : 's'}`
    throw new CallError(`takes ${count}, but got ${args.length}`)
  }
  return parameters.map((parameter, index) => {
    if (index < fixed) return convertArgument(parameter as Single, args[index] ?? null, index)
    const type = parameter.slice('...'.length) as Single
    return args.slice(fixed).map((value, offset) => convertArgument(type, value, fixed + offset))
  }) as Arguments<P>
}

export function method<const P extends readonly Parameter[]>(
  parameters: P,
  run: (...args: [...Arguments<P>, Budget]) => Value,
): Member {
  return (args, budget) => run(...bindArguments(parameters, args), budget)
}

/** A field, or a method without parameters. */
export function field(read: () => Value): Member {
  return method([], read)
}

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
  return withCallName(name, () => member(args, budget))
}

/** A fault in a call, in words that follow the name of the function or method. */
export class CallError extends UserError {}

/** Puts `name` in front of the message of a `CallError`. */
export function withCallName<T>(name: string, call: () => T): T {
  try {
    return call()
  } catch (error: unknown) {
    if (!(error instanceof CallError)) throw error
    throw new UserError(`${name}: ${error.message}`, { hint: error.problems[0]?.hint })
  }
}
