import type { Budget } from './budget.js'
import { codeOf, hasStrayBytes, hexDigits, isPrintable } from './characters.js'
import { replaceMatches } from './text-builder.js'

const ESCAPES: Readonly<Record<string, string>> = {
  '\x07': '\\a',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
  '\\': '\\\\',
}

/** A Go literal, as `%q` writes it. */
export function goQuote(text: string, budget: Budget, { mark = '"', asciiOnly = false } = {}): string {
  const escaped = replaceMatches(text, /[^ -~]|["'\\]/gu, budget, ([character]) => {
    if (character === mark) return `\\${mark}`
    const code = codeOf(character)
    if (character !== '\\' && isPrintable(character) && (code < 0x80 || !asciiOnly)) return character
    if (code < 0x80 || hasStrayBytes(character)) return ESCAPES[character] ?? `\\x${hexDigits(code & 0xff, 2)}`
    return code < 0x10000 ? `\\u${hexDigits(code, 4)}` : `\\U${hexDigits(code, 8)}`
  })
  return mark + escaped + mark
}
