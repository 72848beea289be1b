import { compareBytes } from '../../core/bytes.js'
import { UserError } from '../../core/problems.js'
import { type Budget, checkDepth } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { isScalar } from '../values/format.js'
import { describeType, GoValue, isNilList, isTrue, kindName, numberOf, typeName, type Value } from '../values/value.js'
import { type Family, plain, type TemplateFunction } from './define.js'

export const functions: Family = {
  eq: plain(['any', 'any', '...any'], (a, b, more, { budget }) =>
    [b, ...more].some((other) => equal(a, other, budget)),
  ),
  ne: plain(['any', 'any'], (a, b, { budget }) => !equal(a, b, budget)),
  deepEqual: plain(['any', 'any'], (a, b, { budget }) => deepEqual(a, b, budget)),
  lt: ordering((sign) => sign < 0),
  le: ordering((sign) => sign <= 0),
  // Go defines these as the negations of `le` and `lt`, so they are true for NaN.
  gt: ordering((sign) => !(sign <= 0)),
  ge: ordering((sign) => !(sign < 0)),

  default: plain(['any', '...any'], (fallback, [given = null]) => (isTrue(given) ? given : fallback)),
  empty: plain(['any'], (value) => !isTrue(value)),
  coalesce: plain(['...any'], (values) => values.find(isTrue) ?? null),
  all: plain(['...any'], (values) => values.every(isTrue)),
  any: plain(['...any'], (values) => values.some(isTrue)),
  ternary: plain(['any', 'any', 'bool'], (yes, no, condition) => (condition ? yes : no)),
  fail: plain(['string'], (message) => {
    throw new UserError(message || 'The template called "fail"')
  }),
  required: plain(['string', 'any'], (message, value) => {
    if (value === null || value === '') throw new UserError(message || 'A required value is empty')
    return value
  }),
}

function isNil(value: Value): boolean {
  return value === null || (Array.isArray(value) && isNilList(value))
}

function equal(a: Value, b: Value, budget: Budget): boolean {
  const comparable = a === null || b === null || kindName(a) === kindName(b)
  if (comparable && (isNil(a) || isNil(b))) return isNil(a) && isNil(b)
  if (!isScalar(a) || !isScalar(b)) throw incomparable(a, b, 'Compare lists and maps with "deepEqual".')
  const bothNumbers = numberOf(a) !== undefined && numberOf(b) !== undefined
  if (!bothNumbers && kindName(a) !== kindName(b)) throw incomparable(a, b)
  if (kindName(a) === 'ptr') return a === b
  if (typeof a !== 'string') return deepEqual(a, b, budget)
  budget.readText(a.length)
  return a === b
}

function ordering(test: (sign: number) => boolean): TemplateFunction {
  return plain(['any', 'any'], (a, b, { budget }) => {
    if (typeof a === 'string' && typeof b === 'string') {
      budget.scanText(a.length + b.length)
      return test(compareBytes(a, b))
    }
    const [x, y] = [numberOf(a), numberOf(b)]
    if (x === undefined || y === undefined) throw incomparable(a, b)
    return test(x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN)
  })
}

function incomparable(a: Value, b: Value, hint?: string): CallError {
  const oneString = (typeof a === 'string') !== (typeof b === 'string')
  return new CallError(`cannot compare ${describeType(a)} with ${describeType(b)}`, {
    hint: hint ?? (oneString ? 'Convert one of them with "int" or "toString". A "vars" value is a string.' : undefined),
  })
}

/** Go's deep equality, except that numbers of different types are equal when their values are. */
export function deepEqual(a: Value, b: Value, budget: Budget, depth = 0): boolean {
  budget.step()
  if (typeof a === 'string' && typeof b === 'string' && a.length === b.length) budget.readText(a.length)
  if (a === b) return true
  const [x, y] = [numberOf(a), numberOf(b)]
  if (x !== undefined && y !== undefined) return x <= y && x >= y
  if (typeName(a) !== typeName(b)) return false
  checkDepth(depth)
  const equals = (item: Value, other: Value | undefined): boolean =>
    other !== undefined && deepEqual(item, other, budget, depth + 1)
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && isNilList(a) === isNilList(b) && a.every((item, index) => equals(item, b[index]))
  }
  if (a instanceof Map && b instanceof Map) {
    if (a.size !== b.size) return false
    for (const [key, item] of a) if (!equals(item, b.get(key))) return false
    return true
  }
  return a instanceof GoValue && b instanceof GoValue && equals(a.toString(), b.toString())
}
