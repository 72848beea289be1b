import { MAX_NUMBER_TEXT_LENGTH, parseInteger } from '../conversions.js'

type Style = 'plain' | 'single' | 'double' | 'literal'

/** All that Go's YAML writes only as an escape. Tabs and characters beyond U+FFFF are among them. */
export const UNPRINTABLE = '[^\\n -~\\xa0-\\ud7ff\\ue000-\\ufefe\\uff00-\\ufffd]'
const NEEDS_ESCAPE = new RegExp(`${UNPRINTABLE}|[\\u2028\\u2029]`)

/** `~`, `yes`, `Off`: YAML 1.1 reads these as null or a boolean. */
const WORD = /^(?:|~|[nN]ull|NULL|[yYnN]|[yY]es|YES|[nN]o|NO|[tT]rue|TRUE|[fF]alse|FALSE|[oO]n|ON|[oO]ff|OFF)$/
/** `-.inf`, `.NaN` */
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/
/** `.5`, `1.`, `-1e3` */
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/
const BASE_60 = /^[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/
/** `2024-01-02`, `2024-01-02T03:04:05Z` */
const TIMESTAMP =
  /^\d{4}-\d\d?-\d\d?(?:[Tt]\d\d?:\d\d?:\d\d?(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)| +\d\d?:\d\d?:\d\d?(?:\.\d+)?)?$/
/** `#a`, `- a`, `a: b`, `a #b`: what a plain scalar cannot hold. */
const INDICATOR = /^(?:[ #,[\]{}&*!|>'"%@`]|[-?](?: |$)|---|\.\.\.)|:(?: |$)| #| $/

/** How Go's YAML library writes a string. */
export function styleOf(text: string): Style {
  if (NEEDS_ESCAPE.test(text)) return 'double'
  if (text.includes('\n')) return / \n| $/.test(text) ? 'double' : 'literal'
  if (readsAsOtherType(text)) return 'double'
  return INDICATOR.test(text) ? 'single' : 'plain'
}

function readsAsOtherType(text: string): boolean {
  if (WORD.test(text) || NOT_FINITE.test(text)) return true
  if (text.length > MAX_NUMBER_TEXT_LENGTH || !/^[-+.\d]/.test(text)) return false
  const digits = text.replace(text.startsWith('.') ? /(?<=\d)_(?=\d)/g : /_/g, '')
  const isFloat = FLOAT.test(digits) && Number.isFinite(Number(digits))
  const isInteger = parseInteger(digits) !== undefined || /^0x[\da-f]{16}$/i.test(digits)
  return isFloat || isInteger || BASE_60.test(text) || TIMESTAMP.test(text)
}

/** The order of keys in Go's YAML: other characters before letters, and runs of digits by their value. */
export function compareKeys(a: string, b: string): number {
  let index = 0
  while (index < a.length && a[index] === b[index]) index++
  const [x, y] = [a[index], b[index]]
  if (x === undefined || y === undefined) return a.length - b.length
  const [xIsLetter, yIsLetter] = [/\p{L}/u.test(x), /\p{L}/u.test(y)]
  if (xIsLetter !== yIsLetter) return xIsLetter ? 1 : -1
  const byCode = x < y ? -1 : 1
  if (xIsLetter) return byCode
  // Zeros after the common prefix are not leading zeros if that prefix ends in a number, as in "a101" and "a12".
  let before = index
  while (a[before - 1] === '0') before--
  const lead = /[1-9]/.test(a[before - 1] ?? '') ? '1' : ''
  const [m = '', n = ''] = [a, b].map((key) => /^\d*/.exec(key.slice(index))?.[0])
  return Number(lead + m) - Number(lead + n) || m.length - n.length || byCode
}
