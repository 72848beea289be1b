import { readInteger } from '../go/literals.js'
import type { Budget } from '../values/budget.js'
import { formatValue } from '../values/format.js'
import {
  clampToInt64,
  INT64_MAX,
  INT64_MIN,
  kindName,
  numberOf,
  SizedInteger,
  typed,
  typeName,
  type Value,
} from '../values/value.js'
import { type CallContext, deriving, type Family, plain } from './define.js'

/** No number needs more characters than this, and parsing a longer one takes more than linear time. */
export const MAX_NUMBER_TEXT_LENGTH = 1100

export const functions: Family = {
  atoi: deriving(['string'], (text, context) => {
    const integer = parseDecimalInteger(text)
    return integer === undefined ? zeroWithWarning(text, 'an integer', context) : clampToInt64(integer)
  }),
  int: deriving(['any'], toInteger),
  int64: deriving(['any'], (value, context) => new SizedInteger(toInteger(value, context))),
  float64: deriving(['any'], toFloat),
  toDecimal: deriving(['any'], (value, context) => {
    const text = formatValue(value, context.budget)
    const integer = /^[+-]?[0-7]+$/.test(text) ? parseInteger(text.replace(/(?=\d)/, '0o')) : undefined
    return new SizedInteger(integer ?? zeroWithWarning(value, 'an octal number', context))
  }),
  toString: deriving(['any'], (value, { budget }) => formatValue(value, budget)),
  toStrings: deriving(['any'], (value, { budget }) => typed('[]string', toStrings(value, budget))),

  typeOf: plain(['any'], typeName),
  typeIs: plain(['string', 'any'], (type, value) => typeName(value) === type),
  typeIsLike: plain(['string', 'any'], (type, value) => [type, `*${type}`].includes(typeName(value))),
  kindOf: plain(['any'], kindName),
  kindIs: plain(['string', 'any'], (kind, value) => kindName(value) === kind),
}

/** The items of a list as text, without its nils. Anything else is a list of one. */
export function toStrings(value: Value, budget: Budget): string[] {
  const items = Array.isArray(value) ? value : [value]
  budget.step(items.length / 2)
  return items.filter((item) => item !== null).map((item) => formatValue(item, budget))
}

/** Sprig's conversion to an integer, in which whatever is no number is 0. */
export function toInteger(value: Value, context: CallContext): bigint {
  const number = typeof value === 'string' ? parseInteger(value) : typeof value === 'boolean' ? +value : numberOf(value)
  if (number === undefined) return zeroWithWarning(value, 'an integer', context)
  if (typeof number === 'bigint') return BigInt.asIntN(64, number)
  return Math.abs(number) < 2 ** 63 ? BigInt(Math.trunc(number)) : INT64_MIN
}

export function toFloat(value: Value, context: CallContext): number {
  const number = typeof value === 'string' ? parseFloat(value) : typeof value === 'boolean' ? +value : numberOf(value)
  return Number(number ?? zeroWithWarning(value, 'a number', context))
}

function zeroWithWarning(value: Value, wanted: string, { warn }: CallContext): bigint {
  if (value !== null && value !== '') {
    warn(`A value that is not ${wanted} counts as 0 here`, 'Check it for a unit, a decimal point or spaces.')
  }
  return 0n
}

export function parseDecimalInteger(text: string): bigint | undefined {
  return text.length <= MAX_NUMBER_TEXT_LENGTH && /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined
}

/** An int64 in Go's syntax: `-12`, `0x1f`, `0644`, `1_000`. */
export function parseInteger(text: string): bigint | undefined {
  const integer = text.length > MAX_NUMBER_TEXT_LENGTH ? undefined : readInteger(text)
  return integer !== undefined && integer >= INT64_MIN && integer <= INT64_MAX ? integer : undefined
}

/** A float64 in Go's syntax, which has `inf`, `nan` and `0x1.8p1`. */
function parseFloat(text: string): number | undefined {
  if (text.length > MAX_NUMBER_TEXT_LENGTH) return undefined
  const sign = text.startsWith('-') ? -1 : 1
  if (/^[+-]?inf(inity)?$/i.test(text)) return sign * Infinity
  if (/^nan$/i.test(text)) return NaN
  const hex = /^[+-]?0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)$/i.exec(text)
  const [, whole = '', fraction = '', exponent = ''] = hex ?? []
  const decimal = text.replace(/(?<=\d)_(?=\d)/g, '')
  let number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(decimal) ? Number(decimal) : NaN
  if (hex !== null) number = sign * parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length)
  return Number.isFinite(number) ? number : undefined
}
