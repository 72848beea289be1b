import { didYouMean } from '../../core/suggest.js'
import { quoted } from '../source.js'
import type { Budget } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { describeType, type Value, type ValueMap } from '../values/value.js'
import { isTruthy, toNumber, toText, type Keywords } from './coercion.js'

/** Maps positional and keyword arguments to the parameters' names. A parameter without an argument is absent. */
export function nameArguments(parameters: readonly string[], args: readonly Value[], keywords: Keywords): ValueMap {
  if (args.length > parameters.length) {
    const most = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`
    throw new CallError(`takes at most ${most}, but got ${args.length}`)
  }
  const named: ValueMap = new Map(args.map((value, index) => [parameters[index] ?? '', value]))
  const known = keywords.size === 0 ? undefined : new Set(parameters)
  for (const [name, value] of keywords) {
    if (!known?.has(name))
      throw new CallError(`has no argument ${quoted(name)}`, { hint: didYouMean(name, parameters) })
    if (named.has(name)) throw new CallError(`got the argument ${quoted(name)} twice`)
    named.set(name, value)
  }
  return named
}

/** One call of a filter, a test or a method: its subject and arguments, as the types that it wants. */
export class Call {
  constructor(
    readonly subject: Value,
    private readonly named: ValueMap,
    readonly budget: Budget,
  ) {}

  /** The subject as text, charged for one pass over each character. */
  text(): string {
    const text = toText(this.subject, this.budget)
    this.budget.scanText(text.length)
    return text
  }

  /** The subject's items, or the characters of a string. */
  items(): Value[] {
    const { subject } = this
    if (typeof subject !== 'string' && !Array.isArray(subject)) throw this.wrongSubject('a list')
    this.budget.step(subject.length)
    return typeof subject === 'string' ? subject.split('') : subject
  }

  wrongSubject(wanted: string): CallError {
    return new CallError(`takes ${wanted}, but got ${describeType(this.subject)}`)
  }

  optional(name: string): Value | undefined {
    return this.named.get(name)
  }

  value(name: string, fallback?: Value): Value {
    const value = this.named.has(name) ? this.named.get(name) : fallback
    if (value === undefined) throw new CallError(`needs the argument "${name}"`)
    return value
  }

  string(name: string, fallback?: string): string {
    const text = toText(this.value(name, fallback), this.budget)
    this.budget.readText(text.length)
    return text
  }

  number(name: string, fallback?: number): number {
    return toNumber(this.value(name, fallback), this.budget)
  }

  /** A number of characters or items to make, charged as that many steps. */
  count(name: string, fallback?: number): number {
    const count = this.number(name, fallback)
    if (count < 0) throw new CallError(`"${name}" cannot be negative`)
    this.budget.step(count)
    return count
  }

  flag(name: string): boolean {
    return isTruthy(this.named.get(name))
  }
}

/** A filter, a test or a method. `undefined` is the result when there is none, as for the first item of no items. */
export interface Builtin<Result = Value | undefined> {
  readonly parameters: readonly string[]
  readonly run: (call: Call) => Result
  /** Whether the result is new text made from the subject, and so is a secret if the subject is. */
  readonly derives: (subject: Value) => boolean
  readonly isByChance?: boolean
}

/** `parameters` are names with spaces between them. */
export function builtin<Result>(parameters: string, run: (call: Call) => Result): Builtin<Result> {
  return { parameters: parameters === '' ? [] : parameters.split(' '), run, derives: () => false }
}

export function deriving(parameters: string, run: Builtin['run']): Builtin {
  return { ...builtin(parameters, run), derives: () => true }
}

/** For a filter that only moves a list's items. On a string it makes new text, which may be a secret. */
export function rearranging(parameters: string, run: Builtin['run']): Builtin {
  return { ...builtin(parameters, run), derives: (subject) => typeof subject === 'string' }
}
