import { CallError } from '../values/members.js'
import type { Value } from '../values/value.js'
import type { CallContext } from './context.js'
import { toFloat } from './conversions.js'
import { deriving, type Family, type TemplateFunction } from './define.js'
import { divisor } from './maths.js'

/** `digits × 10^exponent`. Sprig computes in decimal, so that 0.1 + 0.2 is 0.3. */
interface Decimal {
  readonly digits: bigint
  readonly exponent: number
}

type Operation = (a: Decimal, b: Decimal) => Decimal

const QUOTIENT_PLACES = 16
const STEPS_PER_OPERATION = 3

export const functions: Family = {
  addf: deriving(['...any'], (terms, context) => fold([0, ...terms], add, context)),
  add1f: deriving(['any'], (term, context) => fold([1, term], add, context)),
  subf: overDecimals((a, b) => add(a, { ...b, digits: -b.digits })),
  mulf: overDecimals((a, b) => ({ digits: a.digits * b.digits, exponent: a.exponent + b.exponent })),
  divf: overDecimals(divide),
}

function overDecimals(operation: Operation): TemplateFunction {
  return deriving(['any', '...any'], (first, rest, context) => fold([first, ...rest], operation, context))
}

function fold(values: Value[], operation: Operation, context: CallContext): number {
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
