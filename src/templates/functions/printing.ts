import { type Budget, joinTexts, replaceMatches } from '../values/budget.js'
import { codeOf, hasStrayBytes, hexDigits, isPrintable, toByteString } from '../values/characters.js'
import { formatValue } from '../values/format.js'
import type { Value } from '../values/value.js'
import { deriving, type Family, type TemplateFunction } from './define.js'
import { printf } from './printf/index.js'

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  '"': '&#34;',
  "'": '&#39;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\0': '\ufffd',
}

export const functions: Family = {
  print: deriving(['...any'], (values, { budget }) => print(values, budget)),
  println: deriving(['...any'], (values, { budget }) => {
    const texts = values.map((value) => formatValue(value, budget))
    return `${joinTexts(texts, ' ', budget)}\n`
  }),
  printf: deriving(['string', '...any'], (format, values, { budget }) => printf(format, values, budget)),
  html: escaping((text, budget) => replaceMatches(text, /["'&<>\0]/g, budget, ([mark]) => HTML_ESCAPES[mark] ?? mark)),
  js: escaping((text, budget) =>
    replaceMatches(text, /[\\'"<>&=]|[^ -\x7f]/gu, budget, ([character]) => escapeForJavaScript(character)),
  ),
  urlquery: escaping((text, budget) =>
    replaceMatches(toByteString(text, budget), /[^\w.~-]/g, budget, ([byte]) => (byte === ' ' ? '+' : percent(byte))),
  ),
}

/** Puts a space between two values when neither is a string. */
function print(values: Value[], budget: Budget): string {
  const texts = values.map((value, index) => {
    const spaced = index > 0 && typeof value !== 'string' && typeof values[index - 1] !== 'string'
    return (spaced ? ' ' : '') + formatValue(value, budget)
  })
  return joinTexts(texts, '', budget)
}

function escaping(escape: (text: string, budget: Budget) => string): TemplateFunction {
  return deriving(['...any'], (values, { budget }) => {
    const printable = values.map((value) => value ?? '<no value>')
    return escape(print(printable, budget), budget)
  })
}

function escapeForJavaScript(character: string): string {
  if ('\\\'"'.includes(character)) return `\\${character}`
  const code = codeOf(character)
  const stays = code > 0x7f && (isPrintable(character) || hasStrayBytes(character))
  return stays ? character : `\\u${hexDigits(code, 4).toUpperCase()}`
}

export function percent(byte: string): string {
  return `%${hexDigits(codeOf(byte), 2).toUpperCase()}`
}
