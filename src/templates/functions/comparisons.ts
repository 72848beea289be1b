import { compareBytes } from '../../core/bytes.js'
import type { Budget } from '../values/budget.js'
import { deepEqual } from '../values/equality.js'
import { isScalar } from '../values/format.js'
import { CallError } from '../values/members.js'
import { describeType, isNilList, kindName, numberOf, type Value } from '../values/value.js'
import { plain, type Family, type TemplateFunction } from './define.js'

export const functions: Family = {
  eq: plain(['any', 'any', '...any'], (a, b, more, { budget }) =>
    [b, ...more].some((other) => equal(a, other, budget)),
  ),
  ne: plain(['any', 'any'], (a, b, { budget }) => !equal(a, b, budget)),
  lt: ordering((sign) => sign < 0),
  le: ordering((sign) => sign <= 0),
  // Go defines these as the negations of `le` and `lt`, so they are true for NaN.
  gt: ordering((sign) => !(sign <= 0)),
  ge: ordering((sign) => !(sign < 0)),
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
