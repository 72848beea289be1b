import { type Budget, checkDepth, replaceMatches, STEPS_PER_COLLECTION, TextBuilder } from '../values/budget.js'
import { CallError } from '../values/calls.js'
import { codeOf, hexDigits, withoutStrayBytes } from '../values/characters.js'
import { isScalar, type Scalar } from '../values/format.js'
import { describeType, GoValue, isNilList, sortedKeys, type Value } from '../values/value.js'
import { deriving, type Family, type TemplateFunction, withMustForms } from './define.js'

/** A character that Go writes as `\"`, `\n` or `\u2028`. For HTML it does so with `<`, `>` and `&` too. */
const ESCAPED = /["\\\0-\x1f\u2028\u2029\p{Cs}]/gu
const ESCAPED_FOR_HTML = /["\\\0-\x1f\u2028\u2029\p{Cs}<>&]/gu

const toJson = writing(ESCAPED_FOR_HTML, '')

export const functions: Family = {
  json: toJson,
  ...withMustForms({ toJson, toPrettyJson: writing(ESCAPED_FOR_HTML, '  '), toRawJson: writing(ESCAPED, '') }),
  fromJson: deriving(['string'], (text, { budget, warn }) => {
    const value = readJson(text, budget)
    if (value === undefined && text !== '') {
      warn('"fromJson" gives no value, because the text is not valid JSON', 'Use "mustFromJson" to fail instead.')
    }
    return value ?? null
  }),
  mustFromJson: deriving(['string'], (text, { budget }) => {
    const value = readJson(text, budget)
    if (value === undefined) throw new CallError('the text is not valid JSON')
    return value
  }),
}

/** Converts the top level of a value to what JSON and YAML can hold. Throws if they cannot hold it. */
export function asData(value: Value): Exclude<Value, GoValue> {
  if (Array.isArray(value) && isNilList(value)) return null
  if (typeof value === 'number' && !Number.isFinite(value)) throw new CallError('cannot write infinity or NaN')
  if (!(value instanceof GoValue)) return value
  const data = value.toData()
  if (data === undefined) throw new CallError(`cannot write ${describeType(value)}`)
  return asData(data)
}

function writing(escaped: RegExp, indent: string): TemplateFunction {
  return deriving(['any'], (root, { budget }) => {
    const json = new TextBuilder(budget)
    const lineStart = (depth: number): string => indent && `\n${indent.repeat(depth)}`
    const scalar = (value: Scalar): string => {
      if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value)
      return `"${replaceMatches(value, escaped, budget, ([character]) => escape(character))}"`
    }
    const write = (original: Value, depth: number): void => {
      budget.step()
      const value = asData(original)
      if (isScalar(value)) return json.add(scalar(value))
      checkDepth(depth)
      const keys = Array.isArray(value) ? undefined : sortedKeys(value)
      const items = Array.isArray(value) ? value : (keys ?? []).map((key) => value.get(key) ?? null)
      json.add(keys ? '{' : '[')
      items.forEach((item, index) => {
        const label = keys ? `${scalar(keys[index] ?? '')}:${indent && ' '}` : ''
        json.add((index > 0 ? ',' : '') + lineStart(depth + 1) + label)
        write(item, depth + 1)
      })
      json.add((items.length > 0 ? lineStart(depth) : '') + (keys ? '}' : ']'))
    }
    write(root, 0)
    return json.toString()
  })
}

function escape(character: string): string {
  const code = codeOf(character)
  if (code < 0x20 || character === '"' || character === '\\') return JSON.stringify(character).slice(1, -1)
  return code >= 0xd800 ? '\\ufffd' : `\\u${hexDigits(code, 4)}`
}

function readJson(text: string, budget: Budget): Value | undefined {
  budget.scanText(text.length)
  for (const opening = /[[{]/g; opening.test(text);) budget.step(STEPS_PER_COLLECTION)
  const convert = (parsed: unknown, depth: number): Value => {
    budget.step()
    if (typeof parsed === 'string') return withoutStrayBytes(parsed, budget)
    if (typeof parsed === 'number' && !Number.isFinite(parsed)) throw new SyntaxError('A number is too large')
    if (typeof parsed !== 'object' || parsed === null) return parsed as Scalar
    checkDepth(depth)
    if (Array.isArray(parsed)) return parsed.map((item) => convert(item, depth + 1))
    const fields = Object.entries(parsed)
    return new Map(fields.map(([key, item]) => [withoutStrayBytes(key, budget), convert(item, depth + 1)]))
  }
  try {
    return convert(JSON.parse(text), 0)
  } catch (error: unknown) {
    // A SyntaxError's message quotes the text, which may be a secret, so it is dropped.
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}
