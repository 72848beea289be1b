import type { Budget } from '../../values/budget.js'
import { isPrintable } from '../../values/characters.js'
import { goQuote } from '../../values/format.js'
import { pad, signOf, type Directive } from './directive.js'

const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, O: 8, d: 10, x: 16, X: 16 }

export function formatInteger(integer: bigint, directive: Directive, budget: Budget): string | undefined {
  const { verb, width, precision, sharp } = directive
  const withSpaces = { ...directive, zero: false }
  if (verb === 'c') return pad(characterOf(integer), directive, budget)
  if (verb === 'q') {
    return pad(goQuote(characterOf(integer), budget, { mark: "'", asciiOnly: directive.plus }), directive, budget)
  }
  if (verb === 'U') return pad(codePointName(integer, directive), withSpaces, budget)
  const base = BASES[verb]
  if (base === undefined) return undefined
  if (precision === 0 && integer === 0n) return pad('', withSpaces, budget)

  const sign = signOf(integer < 0n, directive)
  const zeroFilled = directive.zero && !directive.minus ? (width ?? 0) - sign.length : 0
  const digits = (integer < 0n ? -integer : integer).toString(base).padStart(precision ?? zeroFilled, '0')
  let prefix = ''
  if (sharp && base !== 10) prefix = base !== 8 ? `0${verb}` : digits.startsWith('0') ? '' : '0'
  const text = sign + (verb === 'O' ? '0o' : '') + prefix + (verb === 'X' ? digits.toUpperCase() : digits)
  return pad(text, withSpaces, budget)
}

function isCodePoint(integer: bigint): boolean {
  return integer >= 0n && integer <= 0x10ffffn && (integer < 0xd800n || integer > 0xdfffn)
}

function characterOf(integer: bigint): string {
  return isCodePoint(integer) ? String.fromCodePoint(Number(integer)) : '\ufffd'
}

function codePointName(integer: bigint, { precision = 0, sharp }: Directive): string {
  const digits = BigInt.asUintN(64, integer).toString(16).toUpperCase()
  const shown = sharp && isCodePoint(integer) && isPrintable(characterOf(integer))
  return `U+${digits.padStart(Math.max(precision, 4), '0')}${shown ? ` '${characterOf(integer)}'` : ''}`
}
