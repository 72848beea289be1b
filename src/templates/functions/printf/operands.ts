import { type Budget, checkDepth, joinTexts } from '../../values/budget.js'
import { CallError } from '../../values/calls.js'
import { bytesOf, isPrintable } from '../../values/characters.js'
import { formatNested, formatScalar, goQuote, isScalar, type Scalar } from '../../values/format.js'
import {
  Complex,
  describeType,
  GoValue,
  integerOf,
  isNilList,
  SizedInteger,
  sortedKeys,
  typeName,
  type Value,
} from '../../values/value.js'
import { type Directive, pad, signOf } from './directive.js'
import { formatFloat } from './floats.js'

/** Formats the value that is argument `argument` of `printf`, from 0. A verb applies to each item of a list or map. */
export function formatOperand(value: Value, directive: Directive, argument: number, budget: Budget): string {
  const { verb } = directive
  if (verb === 'T')
    return pad(truncate(typeName(value), value === null ? undefined : directive.precision), directive, budget)
  const format = (item: Scalar): string => {
    budget.step((directive.precision ?? 0) / 32)
    const text = formatItem(item, directive, budget)
    if (text !== undefined) return text
    const subject = `argument ${argument + 1} ${isScalar(value) ? 'is' : 'holds'} ${describeType(item)}`
    throw new CallError(`%${directive.sharp ? '#' : ''}${verb} does not fit: ${subject}`, {
      hint: '%v prints any value.',
    })
  }
  if (isScalar(value)) return format(value)
  if (verb === 'v' && directive.sharp) return goSyntax(value, format, budget, 0)
  return formatNested(value, budget, (item) => (item === null ? '<nil>' : format(item)))
}

function formatItem(value: Scalar, directive: Directive, budget: Budget): string | undefined {
  const { verb } = directive
  if (typeof value === 'string') return formatString(value, directive, budget)
  if (value === null) return verb === 'v' ? pad('<nil>', directive, budget) : undefined
  if (typeof value === 'boolean' && (verb === 't' || verb === 'v')) return pad(String(value), directive, budget)
  if (value instanceof Complex) {
    const real = formatFloat(value.real, directive, budget)
    return real && `(${real}${formatFloat(value.imaginary, { ...directive, plus: true }, budget)}i)`
  }
  // A month or a duration is a name to the verbs for strings, and a number to the others.
  const isNamed = value instanceof GoValue && !(value instanceof SizedInteger && value.type === value.kind)
  if (isNamed && 'vsqxX'.includes(verb) && !(verb === 'v' && directive.sharp)) {
    return formatString(value.toString(), directive, budget)
  }
  if (verb === 's' || (verb === 'q' && (typeof value === 'number' || typeof value === 'boolean'))) {
    return formatString(formatScalar(value), directive, budget)
  }
  const integer = integerOf(value)
  if (typeof value === 'number' && (integer === undefined || 'veEfFgG'.includes(verb))) {
    return formatFloat(value, directive, budget)
  }
  if (integer === undefined) return undefined
  if ('eEfFgG'.includes(verb)) return formatFloat(Number(integer), directive, budget)
  if (verb !== 'v') return formatInteger(integer, directive, budget)
  const asHex = directive.sharp && value instanceof SizedInteger && value.kind.startsWith('u')
  return formatInteger(integer, { ...directive, verb: asHex ? 'x' : 'd' }, budget)
}

function formatString(text: string, directive: Directive, budget: Budget): string | undefined {
  const { verb, precision, sharp, plus } = directive
  if (verb === 'x' || verb === 'X') return pad(hexDump(text, directive, budget), directive, budget)
  if (!'vsq'.includes(verb)) return undefined
  const shown = truncate(text, precision)
  if (verb === 's' || (verb === 'v' && !sharp)) return pad(shown, directive, budget)
  const raw = verb === 'q' && sharp && !/[`\0-\x08\n-\x1f\x7f\ufeff\p{Cs}]/u.test(shown)
  return pad(raw ? `\`${shown}\`` : goQuote(shown, budget, { asciiOnly: plus }), directive, budget)
}

function truncate(text: string, characters: number | undefined): string {
  if (characters === undefined || text.length <= characters) return text
  return [...text.slice(0, characters * 2)].slice(0, characters).join('')
}

function hexDump(text: string, { verb, precision, sharp, space }: Directive, budget: Budget): string {
  const bytes = bytesOf(text, budget).subarray(0, precision)
  budget.step(space ? bytes.length : bytes.length / 16)
  const prefix = sharp && bytes.length > 0 ? '0x' : ''
  const digits = bytes.toString('hex')
  const dump = prefix + (space ? digits.replace(/..(?!$)/g, `$& ${prefix}`) : digits)
  return verb === 'X' ? dump.toUpperCase() : dump
}

/** Writes a value in Go's syntax, as `%#v` does. */
function goSyntax(value: Value, format: (item: Scalar) => string, budget: Budget, depth: number): string {
  budget.step()
  if (isScalar(value)) return value === null ? 'interface {}(nil)' : format(value)
  checkDepth(depth)
  if (Array.isArray(value) && isNilList(value)) return `${typeName(value)}(nil)`
  const write = (item: Value): string => goSyntax(item, format, budget, depth + 1)
  const items = Array.isArray(value)
    ? value.map(write)
    : sortedKeys(value).map((key) => `${format(key)}:${write(value.get(key) ?? null)}`)
  return `${typeName(value)}{${joinTexts(items, ', ', budget)}}`
}

const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, O: 8, d: 10, x: 16, X: 16 }

function formatInteger(integer: bigint, directive: Directive, budget: Budget): string | undefined {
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
