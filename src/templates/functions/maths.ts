import { CallError } from '../values/members.js'
import { SizedInteger, type Value } from '../values/value.js'
import type { CallContext } from './context.js'
import { toFloat, toInteger } from './conversions.js'
import { deriving, type Family, type TemplateFunction } from './define.js'

type Operation<T> = (a: T, b: T) => T

const sum: Operation<bigint> = (a, b) => a + b
const max = overIntegers((a, b) => (a > b ? a : b))

export const functions: Family = {
  add: deriving(['...any'], (terms, context) => fold([0n, ...terms], sum, context)),
  add1: deriving(['any'], (term, context) => fold([1n, term], sum, context)),
  sub: overTwoIntegers((a, b) => a - b),
  mul: overIntegers((a, b) => a * b),
  div: overTwoIntegers((a, b) => a / divisor(b)),
  mod: overTwoIntegers((a, b) => a % divisor(b)),
  max,
  biggest: max,
  min: overIntegers((a, b) => (a < b ? a : b)),
  maxf: overFloats((a, b) => (a === Infinity || b === Infinity ? Infinity : Math.max(a, b))),
  minf: overFloats((a, b) => (a === -Infinity || b === -Infinity ? -Infinity : Math.min(a, b))),
  floor: deriving(['any'], (value, context) => Math.floor(toFloat(value, context))),
  ceil: deriving(['any'], (value, context) => Math.ceil(toFloat(value, context))),
  round: deriving(['any', 'int', '...float'], (value, places, [threshold = 0.5], context) => {
    const scale = Number(`1e${places}`)
    const scaled = toFloat(value, context) * scale
    // The fraction keeps its sign, so Sprig rounds every negative number down: -2.4 gives -3.
    const rounded = scaled % 1 >= threshold ? Math.ceil(scaled) : Math.floor(scaled)
    if (scaled < 0 && threshold === 0.5 && scaled - rounded > threshold) {
      context.warn('"round" rounds a negative number down, not to the nearest', 'Use printf "%.0f" for the nearest.')
    }
    return rounded / scale
  }),
}

export function divisor(number: bigint): bigint {
  if (number === 0n) throw new CallError('division by zero')
  return number
}

/** Computes in int64, which wraps around. */
function fold(values: Value[], operation: Operation<bigint>, context: CallContext): Value {
  const integers = values.map((value) => toInteger(value, context))
  return new SizedInteger(integers.reduce((a, b) => BigInt.asIntN(64, operation(a, b))))
}

function overIntegers(operation: Operation<bigint>): TemplateFunction {
  return deriving(['any', '...any'], (first, rest, context) => fold([first, ...rest], operation, context))
}

function overTwoIntegers(operation: Operation<bigint>): TemplateFunction {
  return deriving(['any', 'any'], (a, b, context) => fold([a, b], operation, context))
}

function overFloats(operation: Operation<number>): TemplateFunction {
  return deriving(['any', '...any'], (first, rest, context) =>
    [first, ...rest].map((value) => toFloat(value, context)).reduce(operation),
  )
}
