import { fromBytes, toBytes } from '../../core/bytes.js'
import { type Budget, replaceMatches } from './budget.js'

/** Go's white space, for a character class. JavaScript's `\s` has U+FEFF and lacks U+0085. */
export const SPACE = '\\t-\\r \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000'
const ONE_SPACE = new RegExp(`^[${SPACE}]$`)

export function isSpace(character: string): boolean {
  return ONE_SPACE.test(character)
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text)
}

export function isPrintable(character: string): boolean {
  return /^[\p{L}\p{M}\p{N}\p{P}\p{S} ]$/u.test(character)
}

/** Whether some byte is no part of valid UTF-8. */
export function hasStrayBytes(text: string): boolean {
  return /\p{Cs}/u.test(text)
}

/** As Go reads a string character by character: each stray byte becomes U+FFFD. */
export function withoutStrayBytes(text: string, budget: Budget): string {
  return replaceMatches(text, /\p{Cs}/gu, budget, () => '\ufffd')
}

export function bytesOf(text: string, budget: Budget): Buffer {
  if (hasStrayBytes(text)) budget.scanText(text.length * 2)
  else budget.readText(text.length)
  return toBytes(text)
}

export function byteLength(text: string, budget: Budget): number {
  budget.readText(text.length)
  return isAscii(text) ? text.length : bytesOf(text, budget).length
}

/** Lets `edit` work on bytes, as Go does: it sees and returns one character for each byte. */
export function editBytes(text: string, budget: Budget, edit: (bytes: string) => string): string {
  return fromByteString(edit(toByteString(text, budget)), budget)
}

export function toByteString(text: string, budget: Budget): string {
  return isAscii(text) ? text : bytesOf(text, budget).toString('latin1')
}

export function fromByteString(bytes: string, budget: Budget): string {
  return isAscii(bytes) ? bytes : textOf(Buffer.from(bytes, 'latin1'), budget)
}

export function textOf(bytes: Buffer, budget: Budget): string {
  budget.makeText(bytes.length)
  const text = bytes.toString()
  if (!text.includes('\ufffd')) return text
  budget.scanText(bytes.length)
  return fromBytes(bytes)
}

export function hexDigits(number: number, width: number): string {
  return number.toString(16).padStart(width, '0')
}

/** How many UTF-16 units the character at `index` takes. */
export function widthAt(text: string, index: number): number {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1
}

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0
}

// Go changes the case of each character by itself and into one character. JavaScript makes "SS" of "ß", and looks at
// the neighbours of a sigma.

export function upperCharacter(character: string): string {
  if (hasStrayBytes(character)) return '\ufffd'
  // Greek letters with an iota below.
  if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(character)) return String.fromCharCode(codeOf(character) + 8)
  if (/[\u1fb3\u1fc3\u1ff3]/.test(character)) return String.fromCharCode(codeOf(character) + 9)
  const upper = character.toUpperCase()
  return upper.length === character.length ? upper : character
}

export function lowerCharacter(character: string): string {
  if (hasStrayBytes(character)) return '\ufffd'
  return character === 'İ' ? 'i' : character.toLowerCase()
}

export function titleCharacter(character: string): string {
  const digraph = 'ǄǅǆǇǈǉǊǋǌǱǲǳ'.indexOf(character)
  if (digraph >= 0) return 'ǅǈǋǲ'.charAt(Math.floor(digraph / 3))
  // Georgian has capitals, but does not begin words with them.
  return /[\u10d0-\u10ff]/.test(character) ? character : upperCharacter(character)
}

export function upper(text: string, budget: Budget): string {
  return replaceMatches(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) =>
    isAscii(run) ? run.toUpperCase() : upperCharacter(run),
  )
}

export function lower(text: string, budget: Budget): string {
  return replaceMatches(text, /[\0-\x7f]+|[^]/gu, budget, ([run]) => lowerCharacter(run))
}
