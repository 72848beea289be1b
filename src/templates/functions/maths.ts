import { CallError } from '../values/calls.js'
import { SizedInteger, type Value } from '../values/value.js'
import { toFloat, toInteger } from './conversions.js'
import { type CallContext, deriving, type Family, type TemplateFunction } from './define.js'

type Operation<T> = (a: T, b: T) => T

const sum: Operation<bigint> = (a, b) => a + b
const max = overIntegers((a, b) => (a > b ? a : b))

/** `digits × 10^exponent`. Sprig computes in decimal, so that 0.1 + 0.2 is 0.3. */
interface Decimal {
  readonly digits: bigint
  readonly exponent: number
}

const QUOTIENT_PLACES = 16
const STEPS_PER_OPERATION = 3

export const functions: Family = {
  add: deriving(['...any'], (terms, context) => foldIntegers([0n, ...terms], sum, context)),
  add1: deriving(['any'], (term, context) => foldIntegers([1n, term], sum, context)),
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

  addf: deriving(['...any'], (terms, context) => foldDecimals([0, ...terms], add, context)),
  add1f: deriving(['any'], (term, context) => foldDecimals([1, term], add, context)),
  subf: overDecimals((a, b) => add(a, { ...b, digits: -b.digits })),
  mulf: overDecimals((a, b) => ({ digits: a.digits * b.digits, exponent: a.exponent + b.exponent })),
  divf: overDecimals(divide),
}

function divisor(number: bigint): bigint {
  if (number === 0n) throw new CallError('division by zero')
  return number
}

/** Computes in int64, which wraps around. */
function foldIntegers(values: Value[], operation: Operation<bigint>, context: CallContext): Value {
  const integers = values.map((value) => toInteger(value, context))
  return new SizedInteger(integers.reduce((a, b) => BigInt.asIntN(64, operation(a, b))))
}

function overIntegers(operation: Operation<bigint>): TemplateFunction {
  return deriving(['any', '...any'], (first, rest, context) => foldIntegers([first, ...rest], operation, context))
}

function overTwoIntegers(operation: Operation<bigint>): TemplateFunction {
  return deriving(['any', 'any'], (a, b, context) => foldIntegers([a, b], operation, context))
}

function overFloats(operation: Operation<number>): TemplateFunction {
  return deriving(['any', '...any'], (first, rest, context) =>
    [first, ...rest].map((value) => toFloat(value, context)).reduce(operation),
  )
}

function overDecimals(operation: Operation<Decimal>): TemplateFunction {
  return deriving(['any', '...any'], (first, rest, context) => foldDecimals([first, ...rest], operation, context))
}

function foldDecimals(values: Value[], operation: Operation<Decimal>, context: CallContext): number {
  // Each operation may lengthen the digits that the next one works on.
  context.budget.step(STEPS_PER_OPERATION * values.length ** 2)
  const { digits, exponent } = values.map((value) => decimalOf(toFloat(value, context))).reduce(operation)
  return Number(`${digits}e${exponent}`)
}

function decimalOf(number: number): Decimal {
  if (!Number.isFinite(number)) throw new CallError('cannot compute with infinity or NaN')
  const [mantissa = '', exponent] = number.toExponential().split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}

function digitsAt({ digits, exponent }: Decimal, lowerExponent: number): bigint {
  return digits * 10n ** BigInt(exponent - lowerExponent)
}

function add(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent)
  return { digits: digitsAt(a, exponent) + digitsAt(b, exponent), exponent }
}

function divide(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent)
  const twice = (2n * digitsAt(a, exponent - QUOTIENT_PLACES)) / divisor(digitsAt(b, exponent))
  // Rounds half away from zero.
  return { digits: twice / 2n + (twice % 2n), exponent: -QUOTIENT_PLACES }
}
