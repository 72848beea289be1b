import { UserError } from '../../core/problems.js'
import { type Budget, checkDepth, TextBuilder } from '../values/budget.js'
import { describeType, GoValue, numberOf, type Value } from '../values/value.js'

// Nunjucks gives values JavaScript's meaning. Here they keep it, except where that would print nonsense.

export type Keywords = ReadonlyMap<string, Value>

/** A value that exists only while a template runs, and cannot be printed. */
export abstract class Opaque extends GoValue {
  readonly kind = 'func'

  toString(): string {
    throw new UserError(`Cannot print ${describeType(this)}`)
  }

  toData(): undefined {
    return undefined
  }
}

/** A macro, or a method that is bound to its string or list. */
export class Callable extends Opaque {
  readonly type = 'function'

  constructor(readonly call: (args: readonly Value[], keywords: Keywords) => Value) {
    super()
  }
}

/** What a look-up gives when there is no such thing. Only `default` and `is defined` may see it. */
export class Missing {
  constructor(
    readonly offset: number,
    /** Makes the error. It is a function because a good hint takes time, and `default` needs none. */
    readonly explain: () => UserError,
  ) {}
}

/** Converts the Go integers that functions return to JavaScript numbers, unless that would lose a digit. */
export function toJsNumber(value: Value): Value {
  if (typeof value !== 'bigint' && !(value instanceof GoValue)) return value
  const number = numberOf(value)
  if (number === undefined) return value
  return Number.isSafeInteger(Number(number)) ? Number(number) : number
}

/** Unlike in Go, an empty list or map is true. */
export function isTruthy(value: Value | undefined): boolean {
  return value !== undefined && Boolean(toJsNumber(value))
}

export function toText(value: Value, budget: Budget, depth = 0): string {
  if (typeof value === 'string') return value
  if (value === null) {
    throw new UserError('Cannot print null', { hint: 'Give it a value, or add | default("", true) to print nothing.' })
  }
  if (value instanceof Map)
    throw new UserError('Cannot print a map', { hint: 'Add | toJson, or | toYaml | nindent(2).' })
  return Array.isArray(value) ? joinItems(value, ',', budget, depth) : String(finite(value))
}

export function joinItems(items: readonly Value[], separator: string, budget: Budget, depth = 0): string {
  checkDepth(depth)
  budget.step(items.length)
  const text = new TextBuilder(budget)
  items.forEach((item, index) => text.add((index > 0 ? separator : '') + toText(item, budget, depth + 1)))
  return text.toString()
}

/** Text that spells a number counts as one: `vars` are always text. */
export function toNumber(value: Value, budget: Budget): number {
  if (typeof value === 'number') return value
  if (typeof value === 'string') budget.scanText(value.length)
  const spelled = typeof value === 'boolean' || (typeof value === 'string' && value.trim() !== '')
  const number = Number(spelled ? value : numberOf(value))
  if (Number.isNaN(number)) throw new UserError(`Expected a number, but found ${describeType(value)}`)
  return number
}

export function finite<T extends Value>(value: T): T {
  if (typeof value !== 'number' || Number.isFinite(value)) return value
  throw new UserError('The result is not a finite number', { hint: 'Look for a division by zero.' })
}

export function strictlyEqual(left: Value, right: Value, budget: Budget): boolean {
  if (typeof left === 'string') budget.readText(left.length)
  return toJsNumber(left) === toJsNumber(right)
}

export function indexOfItem(items: readonly Value[], wanted: Value, budget: Budget): number {
  budget.copyItems(items.length)
  return items.findIndex((item) => strictlyEqual(item, wanted, budget))
}

/** Below zero when `left` comes first. Two strings are compared as text, and anything else as numbers. */
export function compare(left: Value, right: Value, budget: Budget): number {
  if (typeof left !== 'string' || typeof right !== 'string') return toNumber(left, budget) - toNumber(right, budget)
  budget.readText(Math.min(left.length, right.length))
  return left < right ? -1 : left > right ? 1 : 0
}

type Operator = (left: Value, right: Value, budget: Budget) => Value

function arithmetic(compute: (left: number, right: number) => number): Operator {
  return (left, right, budget) => finite(compute(toNumber(left, budget), toNumber(right, budget)))
}

function concatenate(left: Value, right: Value, budget: Budget): string {
  const text = [toText(left, budget), toText(right, budget)] as const
  budget.makeText(text[0].length + text[1].length)
  return text[0] + text[1]
}

export function add(left: Value, right: Value, budget: Budget): Value {
  if (typeof left === 'string' || typeof right === 'string') return concatenate(left, right, budget)
  if (Array.isArray(left)) throw new UserError('Cannot add to a list', { hint: 'Join lists with concat(a, b).' })
  return finite(toNumber(left, budget) + toNumber(right, budget))
}

/** JavaScript's `==` between scalars, by which the text "3" of a variable equals 3. */
function looselyEqual(left: Value, right: Value, budget: Budget): boolean {
  const [a, b] = [toJsNumber(left), toJsNumber(right)]
  if (typeof a === typeof b || typeof a === 'object' || typeof b === 'object') return strictlyEqual(a, b, budget)
  budget.scanText(String(a).length + String(b).length)
  return typeof a === 'bigint' || typeof b === 'bigint' ? String(a) === String(b) : Number(a) === Number(b)
}

function isIn(item: Value, collection: Value, budget: Budget): boolean {
  if (Array.isArray(collection)) return indexOfItem(collection, item, budget) !== -1
  const text = toText(item, budget)
  budget.readText(text.length)
  if (collection instanceof Map) return collection.has(text)
  if (typeof collection !== 'string') throw new UserError(`"in" cannot search ${describeType(collection)}`)
  budget.readText(collection.length)
  return collection.includes(text)
}

/** All binary operators but `and` and `or`, which the evaluator handles because they short-circuit. */
export const OPERATORS: Readonly<Record<string, Operator>> = {
  '+': add,
  '~': concatenate,
  '-': arithmetic((left, right) => left - right),
  '*': arithmetic((left, right) => left * right),
  '/': arithmetic((left, right) => left / right),
  '//': arithmetic((left, right) => Math.floor(left / right)),
  '%': arithmetic((left, right) => left % right),
  '**': arithmetic((left, right) => left ** right),
  '==': looselyEqual,
  '!=': (...operands) => !looselyEqual(...operands),
  '===': strictlyEqual,
  '!==': (...operands) => !strictlyEqual(...operands),
  '<': (...operands) => compare(...operands) < 0,
  '>': (...operands) => compare(...operands) > 0,
  '<=': (...operands) => compare(...operands) <= 0,
  '>=': (...operands) => compare(...operands) >= 0,
  in: isIn,
  'not in': (...operands) => !isIn(...operands),
}
