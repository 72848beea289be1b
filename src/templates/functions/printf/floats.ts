import type { Budget } from '../../values/budget.js'
import { formatNumber } from '../../values/value.js'
import { pad, signOf, type Directive } from './directive.js'

/** `0.digits × 10^point`, without zeros at the end. Zero has no digits. */
interface Digits {
  readonly digits: string
  readonly point: number
}

const DEFAULT_PRECISION = 6
const FRACTION_BITS = 52
const STEPS_PER_FLOAT = 4

export function formatFloat(number: number, directive: Directive, budget: Budget): string | undefined {
  const { verb, width = 0 } = directive
  if (!'vbeEfFgGxX'.includes(verb)) return undefined
  budget.step(STEPS_PER_FLOAT)
  const sign = signOf(number < 0 || Object.is(number, -0), directive)
  if (!Number.isFinite(number)) {
    return pad(Number.isNaN(number) ? `${sign}NaN` : `${sign || '+'}Inf`, { ...directive, zero: false }, budget)
  }
  const bare = formatMagnitude(Math.abs(number), directive)
  const text = directive.sharp && verb !== 'v' && verb !== 'b' ? withPoint(bare, directive) : bare
  const filled = directive.zero && !directive.minus ? text.padStart(width - sign.length, '0') : text
  return pad(sign + (/[EGX]/.test(verb) ? filled.toUpperCase() : filled), directive, budget)
}

function formatMagnitude(magnitude: number, { verb, precision }: Directive): string {
  const places = precision ?? DEFAULT_PRECISION
  switch (verb.toLowerCase()) {
    case 'e':
      return scientific(round(exactDigits(magnitude), places + 1), places)
    case 'f': {
      const exact = exactDigits(magnitude)
      return fixed(round(exact, exact.point + places), places)
    }
    case 'b': {
      const { mantissa, exponent } = binaryParts(magnitude)
      return `${mantissa}p${exponentText(exponent, 1)}`
    }
    case 'x':
      return hexadecimal(magnitude, precision)
    default:
      return verb === 'v' && precision === undefined ? formatNumber(magnitude) : general(magnitude, precision)
  }
}

/** `mantissa × 2^exponent`. */
function binaryParts(magnitude: number): { mantissa: bigint; exponent: number } {
  const bits = new BigUint64Array(new Float64Array([magnitude]).buffer)[0] ?? 0n
  const biased = Number(bits >> BigInt(FRACTION_BITS))
  const leadingOne = biased === 0 ? 0n : 1n << BigInt(FRACTION_BITS)
  return { mantissa: leadingOne + BigInt.asUintN(FRACTION_BITS, bits), exponent: Math.max(biased, 1) - 1075 }
}

function trimmed(digits: string, point: number): Digits {
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return { digits: digits.slice(0, end), point: end === 0 ? 1 : point }
}

// JavaScript's own methods round a half up where Go rounds it to even, and stop at 100 places.
function exactDigits(magnitude: number): Digits {
  if (magnitude === 0) return trimmed('', 1)
  const { mantissa, exponent } = binaryParts(magnitude)
  const digits = String(exponent >= 0 ? mantissa << BigInt(exponent) : mantissa * 5n ** BigInt(-exponent))
  return trimmed(digits, digits.length + Math.min(exponent, 0))
}

function shortestDigits(magnitude: number): Digits {
  const [mantissa = '', exponent] = magnitude.toExponential().split('e')
  return trimmed(mantissa.replace('.', ''), Number(exponent) + 1)
}

function round({ digits, point }: Digits, count: number): Digits {
  if (count >= digits.length) return { digits, point }
  if (count < 0) return trimmed('', point)
  const [kept, dropped] = [digits.slice(0, count), digits.slice(count)]
  const up = dropped === '5' ? /[13579]$/.test(kept) : dropped > '5'
  const rounded = up ? String(BigInt(kept) + 1n) : kept
  return trimmed(rounded, point + rounded.length - kept.length)
}

function exponentText(exponent: number, width: number): string {
  return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(width, '0')
}

function fraction(digits: string, places: number): string {
  return places > 0 ? `.${digits.padEnd(places, '0')}` : ''
}

function scientific({ digits, point }: Digits, places: number): string {
  return `${digits[0] ?? '0'}${fraction(digits.slice(1), places)}e${exponentText(point - 1, 2)}`
}

function fixed({ digits, point }: Digits, places: number): string {
  if (point <= 0) return `0${fraction('0'.repeat(-point) + digits, places)}`
  return digits.slice(0, point).padEnd(point, '0') + fraction(digits.slice(point), places)
}

/** `%g`: scientific for large and small exponents, and never a zero at the end of a fraction. */
function general(magnitude: number, precision: number | undefined): string {
  const significant = Math.max(precision ?? DEFAULT_PRECISION, 1)
  const number = precision === undefined ? shortestDigits(magnitude) : round(exactDigits(magnitude), significant)
  const { digits, point } = number
  return point < -3 || point > significant
    ? scientific(number, digits.length - 1)
    : fixed(number, digits.length - point)
}

function hexadecimal(magnitude: number, places: number | undefined): string {
  if (magnitude === 0) return `0x0${fraction('', places ?? 0)}p+00`
  const { mantissa, exponent } = binaryParts(magnitude)
  const length = mantissa.toString(2).length
  const shown = Math.min(places ?? Infinity, FRACTION_BITS / 4)
  const dropped = BigInt(FRACTION_BITS - shown * 4)
  const normal = mantissa << BigInt(FRACTION_BITS + 1 - length)
  const toEven = dropped === 0n ? 0n : (1n << (dropped - 1n)) - 1n + ((normal >> dropped) & 1n)
  const hex = ((normal + toEven) >> dropped).toString(16)
  const digits = places === undefined ? hex.slice(1).replace(/0+$/, '') : hex.slice(1)
  const power = exponent + length - 1 + (hex.startsWith('2') ? 1 : 0)
  return `0x1${fraction(digits, places ?? digits.length)}p${exponentText(power, 2)}`
}

/** The flag `#`: always a point, and with `%g` and `%x` zeros up to the precision. */
function withPoint(text: string, { verb, precision = DEFAULT_PRECISION }: Directive): string {
  const end = text.search(/[xX]/.test(verb) ? /p/ : /e|$/)
  const mantissa = text.slice(0, end)
  const significant = mantissa.replace('.', '').replace(/^0+/, '').length + Number(mantissa === '0')
  const zeros = 'gGx'.includes(verb) ? Math.max(0, precision - significant) : 0
  return mantissa + (mantissa.includes('.') ? '' : '.') + '0'.repeat(zeros) + text.slice(end)
}
