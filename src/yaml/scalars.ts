import { fromBytes, isStrictBase64 } from '../core/bytes.js'

type Scalar = null | boolean | number | bigint | string

const TAG_PREFIX = 'tag:yaml.org,2002:'
/** `yes`, `Off`, `null` */
const WORD = /^(?:(y|yes|true|on)|(n|no|false|off)|null)$/i
/** `0x1f`, `0644`, `-0b10` */
const PREFIXED_INTEGER = /^[-+]?0(?:x[\da-f]+|o?[0-7]+|b[01]+)$/i
/** `12`, `.5`, `-1.e3` */
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/
const NOT_A_NUMBER = /^\.(?:nan|NaN|NAN)$/

/** What an unquoted scalar means to kubectl: YAML 1.1, except that dates and `12:30` stay text. */
export function plainScalar(text: string): Scalar {
  if (text === '' || text === '~') return null
  const first = text.charAt(0)
  if ('0123456789+-.'.includes(first)) return numberOf(text) ?? text
  const word = text.length <= 5 ? WORD.exec(text) : null
  if (word === null) return text
  // "yes", "Yes" and "YES" count; "yEs" does not.
  const rest = text.slice(1)
  if (rest !== rest.toLowerCase() && text !== text.toUpperCase()) return text
  return word[1] !== undefined ? true : word[2] !== undefined ? false : null
}

function numberOf(text: string): number | bigint | undefined {
  if (INFINITY.test(text)) return Infinity
  if (NOT_A_NUMBER.test(text)) return NaN
  // After a leading dot, an underscore counts only between digits.
  const digits = text.replace(text.startsWith('.') ? /(?<=\d)_(?=\d)/g : /_/g, '')
  if (PREFIXED_INTEGER.test(digits)) {
    const unsigned = digits.replace(/^[-+]/, '').replace(/^0(?=\d)/, '0o')
    if (Number(unsigned) <= 2 ** 64) {
      const size = BigInt(unsigned)
      if (size < 2n ** 64n) return exact(digits.startsWith('-') ? -size : size)
    }
  }
  const value = DECIMAL.test(digits) ? Number(digits) : NaN
  // A number that float64 cannot reach stays text, as a commit id like 12e4567 does.
  if (!Number.isFinite(value)) return undefined
  if (/[.e]/i.test(digits)) return value
  // Adding 0 turns -0 into 0, since an integer has no negative zero.
  return Number.isSafeInteger(value) ? value + 0 : BigInt(digits)
}

function exact(whole: bigint): number | bigint {
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole
}

/** A scalar with an explicit tag, or nothing when its text does not fit the tag. Unknown tags leave it text. */
export function taggedScalar(text: string, tag: string): Scalar | undefined {
  const value = plainScalar(text)
  switch (tag.startsWith(TAG_PREFIX) ? tag.slice(TAG_PREFIX.length) : '') {
    case 'null':
      return value === null ? value : undefined
    case 'bool':
      return typeof value === 'boolean' ? value : undefined
    case 'int':
      return typeof value === 'bigint' || Number.isInteger(value) ? value : undefined
    case 'float':
      return typeof value === 'bigint' || typeof value === 'number' ? Number(value) : undefined
    case 'binary': {
      const letters = text.replace(/\s/g, '')
      return isStrictBase64(letters) ? fromBytes(Buffer.from(letters, 'base64')) : undefined
    }
    default:
      return text
  }
}
