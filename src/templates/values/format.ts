import { type Budget, checkDepth, replaceMatches, TextBuilder } from './budget.js'
import { codeOf, hasStrayBytes, hexDigits, isPrintable } from './characters.js'
import { formatNumber, GoValue, sortedKeys, type Value, type ValueMap } from './value.js'

export type Scalar = Exclude<Value, Value[] | ValueMap>

export function isScalar(value: Value): value is Scalar {
  return typeof value !== 'object' || value === null || value instanceof GoValue
}

/** Go's `%v`; nil is `<nil>`. It needs a budget: a small value that shares its parts can print without end. */
export function formatValue(value: Value, budget: Budget): string {
  return isScalar(value) ? formatScalar(value) : formatNested(value, budget, formatScalar)
}

export function formatScalar(value: Scalar): string {
  if (typeof value === 'string') return value
  if (typeof value === 'number') return formatNumber(value)
  return value === null ? '<nil>' : value.toString()
}

/** Go's brackets for lists and maps, around keys and items as `format` writes them. */
export function formatNested(root: Value, budget: Budget, format: (value: Scalar) => string): string {
  const text = new TextBuilder(budget)
  const write = (value: Value, depth: number): void => {
    budget.step()
    if (isScalar(value)) return text.add(format(value))
    checkDepth(depth)
    if (Array.isArray(value)) {
      text.add('[')
      value.forEach((item, index) => {
        if (index > 0) text.add(' ')
        write(item, depth + 1)
      })
    } else {
      text.add('map[')
      budget.step(value.size)
      sortedKeys(value).forEach((key, index) => {
        text.add(`${index > 0 ? ' ' : ''}${format(key)}:`)
        write(value.get(key) ?? null, depth + 1)
      })
    }
    text.add(']')
  }
  write(root, 0)
  return text.toString()
}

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
