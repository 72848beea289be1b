import { fromBytes, toBytes } from '../../core/bytes.js'
import { Complex, INT64_MIN } from '../values/value.js'

// Each function gives `undefined` for a literal that Go's specification does not allow.

const MAX_LITERAL_LENGTH = 2000
const DIGITS = String.raw`\d+(?:_\d+)*`
const HEX_DIGITS = String.raw`[\da-f]+(?:_[\da-f]+)*`
/** `1_000`, `0x1f`, `0b10`, `0644` */
const INTEGER = /^[+-]?(?:0x(?:_?[\da-f])+|0b(?:_?[01])+|0o(?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/i
const DECIMAL = new RegExp(`^(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})(?:e[+-]?${DIGITS})?$`)
const HEX_FLOAT = new RegExp(`^0x(_?${HEX_DIGITS})?(?:\\.(${HEX_DIGITS})?)?p([+-]?${DIGITS})$`)

/** `\n`, `\x7f`, `\177`, `\u00e9` */
const ESCAPE = /\\(x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g
const LETTER_ESCAPES = new Map(Object.entries({ a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11, '\\': 92 }))

export function readNumber(written: string): bigint | number | Complex | undefined {
  if (/^[1-9]\d{0,8}$/.test(written)) return BigInt(Number(written))
  if (written.length > MAX_LITERAL_LENGTH) return undefined
  const text = written.toLowerCase()
  if (written.endsWith('i')) return readComplex(text.slice(0, -1))
  const integer = readInteger(text)
  if (integer === undefined) return /[.ep]/.test(text) ? readFloat(text) : undefined
  // Only a literal without a sign may be a uint64.
  return integer >= INT64_MIN && integer < 2n ** (text.startsWith('+') ? 63n : 64n) ? integer : undefined
}

export function readInteger(text: string): bigint | undefined {
  if (!INTEGER.test(text)) return undefined
  const magnitude = BigInt(text.replace(/[-+_]/g, '').replace(/^0(?=\d)/, '0o'))
  return text.startsWith('-') ? -magnitude : magnitude
}

function readFloat(text: string): number | undefined {
  const unsigned = text.replace(/^[+-]/, '')
  let size = DECIMAL.test(unsigned) ? Number(unsigned.replaceAll('_', '')) : NaN
  const hex = HEX_FLOAT.exec(unsigned)?.map((part) => part?.replaceAll('_', ''))
  if (hex !== undefined) {
    const [, whole = '', fraction = '', exponent] = hex
    size = Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length)
  }
  if (!Number.isFinite(size)) return undefined
  return text.startsWith('-') ? -size : size
}

function readComplex(text: string): Complex | undefined {
  const sign = text.search(/(?<=[^ep])[+-]/)
  const real = sign === -1 ? 0 : readFloat(text.slice(0, sign))
  const imaginary = readFloat(text.slice(Math.max(sign, 0)))
  return real === undefined || imaginary === undefined ? undefined : new Complex(real, imaginary)
}

/** The number of the character, or of the byte, that an escape stands for. */
function readEscape(escape: string, quote: string): number | undefined {
  if (escape.length === 1) return escape === quote ? quote.charCodeAt(0) : LETTER_ESCAPES.get(escape)
  const code = /^\d/.test(escape) ? parseInt(escape, 8) : parseInt(escape.slice(1), 16)
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : code
}

export function readString(written: string): string | undefined {
  const inner = written.slice(1, -1)
  if (written.startsWith('`')) return inner.replaceAll('\r', '')
  if (!inner.includes('\\')) return inner
  let valid = true
  const text = inner.replace(ESCAPE, (_, escape: string) => {
    const code = readEscape(escape, '"')
    valid &&= code !== undefined
    const isStrayByte = escape.length === 3 && code !== undefined && code > 127
    return isStrayByte ? fromBytes(Buffer.of(code)) : String.fromCodePoint(code ?? 0)
  })
  // Bytes that were escaped one by one may make a character together.
  return valid ? fromBytes(toBytes(text)) : undefined
}

export function readCharacter(written: string): bigint | undefined {
  const inner = written.slice(1, -1)
  const [whole, escape] = new RegExp(`^${ESCAPE.source}|^.`, 'su').exec(inner) ?? []
  if (whole !== inner) return undefined
  const code = escape === undefined ? inner.codePointAt(0) : readEscape(escape, "'")
  return code === undefined ? undefined : BigInt(code)
}
