import { compareBytes } from '../../core/bytes.js'
import type { Budget } from './budget.js'

/**
 * What a template computes with; every `Data` is one. A `number` is Go's float64, a `bigint` its int, and a string
 * holds bytes as core/bytes.ts describes. `null` is nil, which an action prints as `<no value>`.
 */
export type Value = null | boolean | number | bigint | string | Value[] | ValueMap | GoValue
export type ValueMap = Map<string, Value>

/** A field or a method. A field is a member that takes no arguments. */
export type Member = (args: readonly Value[], budget: Budget) => Value

/** An immutable value of a Go type that JavaScript lacks: an int64, a time, a version, a certificate. */
export abstract class GoValue {
  /** As `%T` prints it. */
  abstract readonly type: string
  /** As `kindOf` names it. */
  abstract readonly kind: string

  /** As `%v` prints it. */
  abstract toString(): string

  /** The value as JSON and YAML hold it, or undefined if they cannot. */
  abstract toData(): Value | undefined

  members(): Readonly<Record<string, Member>> {
    return {}
  }
}

/** An integer of another type than int. Sprig's arithmetic gives int64, and `index` of a string gives uint8. */
export class SizedInteger extends GoValue {
  constructor(
    readonly value: bigint,
    readonly kind: 'int' | 'int64' | 'uint8' | 'uint64' = 'int64',
    readonly type: string = kind,
  ) {
    super()
  }

  toString(): string {
    return this.value.toString()
  }

  toData(): Value {
    return this.value
  }
}

export const INT64_MAX = 2n ** 63n - 1n
export const INT64_MIN = -(2n ** 63n)

export function clampToInt64(integer: bigint): bigint {
  return integer > INT64_MAX ? INT64_MAX : integer < INT64_MIN ? INT64_MIN : integer
}

const declaredTypes = new WeakMap<Value[] | ValueMap, string>()
const nilLists = new WeakSet<Value[]>()

/** Gives a list or map a Go type, such as `[]string`. It stays a plain array or `Map`. */
export function typed<T extends Value[] | ValueMap>(type: string, collection: T): T {
  declaredTypes.set(collection, type)
  return collection
}

/** Marks an empty list as Go's nil slice, which differs from an empty one only in JSON: `null`. */
export function nilIfEmpty<T extends Value>(list: T[]): T[] {
  if (list.length === 0) nilLists.add(list)
  return list
}

export function isNilList(list: Value[]): boolean {
  return nilLists.has(list)
}

/** Go's name for the value's type, as `%T` prints it. */
export function typeName(value: Value): string {
  if (value === null) return '<nil>'
  if (Array.isArray(value)) return declaredTypes.get(value) ?? '[]interface {}'
  if (value instanceof Map) return declaredTypes.get(value) ?? 'map[string]interface {}'
  return value instanceof GoValue ? value.type : kindName(value)
}

export function kindName(value: Value): string {
  if (typeof value === 'string') return 'string'
  if (typeof value === 'number') return 'float64'
  if (typeof value === 'bigint') return 'int'
  if (typeof value === 'boolean') return 'bool'
  if (value === null) return 'invalid'
  if (Array.isArray(value)) return 'slice'
  return value instanceof Map ? 'map' : value.kind
}

/** The type in plain words, for messages: "a list". Never the value itself, which may be a secret. */
export function describeType(value: Value): string {
  if (value === null) return 'null'
  if (typeof value === 'string') return 'a string'
  if (typeof value === 'boolean') return 'a boolean'
  if (Array.isArray(value)) return 'a list'
  if (value instanceof Map) return 'a map'
  if (integerOf(value) !== undefined) return 'an integer'
  return value instanceof GoValue ? `a ${value.type.replace('*', '')}` : 'a decimal number'
}

/** Whether Go's `if` takes the value as true: all but false, zero, nil and an empty string, list or map. */
export function isTrue(value: Value): boolean {
  if (typeof value === 'number') return value !== 0
  if (typeof value !== 'object' || value === null) return Boolean(value)
  if (Array.isArray(value)) return value.length > 0
  if (value instanceof Map) return value.size > 0
  if (value instanceof Complex) return value.real !== 0 || value.imaginary !== 0
  return !(value instanceof SizedInteger) || value.value !== 0n
}

/** The value as an integer, if it is one of any type. A whole float64 counts, since YAML gives nothing else. */
export function integerOf(value: Value): bigint | undefined {
  if (typeof value === 'bigint') return value
  if (typeof value === 'number') return Number.isInteger(value) && Math.abs(value) < 2 ** 63 ? BigInt(value) : undefined
  return value instanceof SizedInteger ? value.value : undefined
}

/** The value as a real number, if it is one of any type. JavaScript compares the two kinds exactly. */
export function numberOf(value: Value): number | bigint | undefined {
  return typeof value === 'number' ? value : integerOf(value)
}

/** The keys in the order in which Go prints and visits them. */
export function sortedKeys(map: ReadonlyMap<string, unknown>): string[] {
  return sortStrings([...map.keys()])
}

/** Sorts in place, by bytes. */
export function sortStrings(texts: string[]): string[] {
  return texts.some((text) => /[\ud800-\udfff]/.test(text)) ? texts.sort(compareBytes) : texts.sort()
}

/** `%v` of a float64, except that a whole number is written in digits: Go's `1e+06` is no use in a manifest. */
export function formatNumber(number: number): string {
  const size = Math.abs(number)
  if (Number.isInteger(number) && size < 1e21) return Object.is(number, -0) ? '-0' : String(number)
  if (!Number.isFinite(number)) return Number.isNaN(number) ? 'NaN' : number > 0 ? '+Inf' : '-Inf'
  return size >= 1e-4 && size < 1e6 ? String(number) : formatExponent(number)
}

/** The shortest form with an exponent, which in Go has at least two digits. */
export function formatExponent(number: number): string {
  return number.toExponential().replace(/(?<=e[+-])(?=\d$)/, '0')
}

/** What a literal such as `1+2i` gives. */
export class Complex extends GoValue {
  readonly type = 'complex128'
  readonly kind = 'complex128'

  constructor(
    readonly real: number,
    readonly imaginary: number,
  ) {
    super()
  }

  toString(): string {
    return `(${formatNumber(this.real)}${formatNumber(this.imaginary).replace(/^(?![+-])/, '+')}i)`
  }

  toData(): undefined {
    return undefined
  }
}
