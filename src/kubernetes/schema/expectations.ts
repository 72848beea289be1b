import { isStrictBase64 } from '../../core/bytes.js'
import { isEqual, isObject, type Json, stringifyJson } from '../../core/json.js'
import { isQuantity } from '../quantity.js'
import { QUOTE_IT } from '../well-formed.js'
import type { Schema } from './schema.js'

export type Matches = (pattern: string, text: string) => boolean

interface Expectation {
  /** The words that follow "must be" in the message. */
  readonly expected: string
  readonly hint?: string
}

const QUANTITY: Expectation = {
  expected: 'a quantity',
  hint: 'A quantity is a number with at most a suffix such as m, k, M, G, Ki, Mi or Gi: 500m, 128Mi.',
}
const BASE64: Expectation = {
  expected: 'base64',
  hint: 'Pass it through "b64enc". In a Secret, plain text can go under "stringData".',
}
const TIME: Expectation = { expected: 'a time such as 2030-01-31T12:00:00Z' }
/** `2030-01-31T12:00:00.5+01:00` */
const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d([.,]\d+)?(Z|[+-]\d\d:\d\d)$/
const MAX_LISTED_CHOICES = 12

const isWhole = (value: Json): boolean => typeof value === 'bigint' || Number.isInteger(value)
const isNumber = (value: Json): boolean => typeof value === 'bigint' || typeof value === 'number'

const TYPES = new Map<string | undefined, readonly [name: string, holds: (value: Json) => boolean]>([
  ['string', ['text', (value) => typeof value === 'string']],
  ['integer', ['a whole number', isWhole]],
  ['number', ['a number', isNumber]],
  ['boolean', ['true or false', (value) => typeof value === 'boolean']],
  ['array', ['a list', Array.isArray]],
  ['object', ['a map', isObject]],
])

/** The type that the server needs in order to decode `value`, or undefined if it has that type. */
export function expectedType(value: Json, schema: Schema): Expectation | undefined {
  if (schema.name === 'Quantity') return isQuantity(value) ? undefined : QUANTITY
  if (schema.name === 'RawExtension') return undefined
  const format = schema.text('format')
  if (format === 'int-or-string' || schema.has('x-kubernetes-int-or-string')) {
    if (typeof value !== 'string' && !isWhole(value)) return { expected: 'a whole number or text', hint: QUOTE_IT }
    // CRD generators such as controller-gen give a quantity a pattern that contains `[KMGTPE]i`.
    return schema.text('pattern')?.includes('[KMGTPE]i') && !isQuantity(value) ? QUANTITY : undefined
  }
  const [expected, holds] = TYPES.get(schema.type) ?? []
  if (expected !== undefined && !holds?.(value)) return { expected, hint: quotingHint(value, schema) }
  if (typeof value === 'string' && format === 'byte' && !isBase64(value)) return BASE64
  if (!schema.isBuiltIn) return undefined
  if (format === 'date-time' && !RFC_3339.test(String(value))) return TIME
  const overflows = format === 'int32' && Number(value) !== (Number(value) | 0)
  return overflows ? { expected: 'a whole number that fits 32 bits' } : undefined
}

function quotingHint(value: Json, { type }: Schema): string | undefined {
  if (type === 'string') return typeof value === 'object' ? undefined : QUOTE_IT
  const unquoted = type === 'boolean' ? /^(true|false)$/ : type === 'integer' ? /^-?\d+$/ : undefined
  return typeof value === 'string' && unquoted?.test(value) ? 'Write it without quotes.' : undefined
}

/** Whether the server can decode it: it skips line breaks, but insists on padding. */
function isBase64(text: string): boolean {
  return isStrictBase64(text.replace(/[\r\n]/g, ''))
}

/** The constraint that a `value` of the right type breaks, in words that follow "must be". Undefined if none. */
export function brokenConstraint(value: Json, schema: Schema, matches?: Matches): string | undefined {
  const choices = schema.keyword('enum')
  // In a built-in kind, an empty text is an unset one.
  if (Array.isArray(choices) && !(schema.isBuiltIn && value === '')) {
    const listed = choices.slice(0, MAX_LISTED_CHOICES).map((choice) => stringifyJson(choice))
    const more = choices.length > listed.length ? ', …' : ''
    if (!choices.some((choice) => isEqual(choice, value))) return `one of ${listed.join(', ')}${more}`
  }
  if (schema.isBuiltIn) return undefined
  if (isNumber(value)) return brokenBound(Number(value), schema, 'minimum', 'maximum', '')
  if (Array.isArray(value)) return brokenBound(value.length, schema, 'minItems', 'maxItems', ' items long')
  if (typeof value !== 'string') return undefined
  const pattern = schema.text('pattern')
  if (pattern !== undefined && matches?.(pattern, value) === false) return `text that matches ${pattern}`
  return brokenBound([...value].length, schema, 'minLength', 'maxLength', ' characters long')
}

function brokenBound(size: number, schema: Schema, lower: string, upper: string, unit: string): string | undefined {
  const [min, max] = [schema.keyword(lower), schema.keyword(upper)]
  if (typeof min === 'number' && size < min) return `at least ${min}${unit}`
  if (typeof max === 'number' && size > max) return `at most ${max}${unit}`
  if (size === min && schema.has('exclusiveMinimum')) return `more than ${min}`
  return size === max && schema.has('exclusiveMaximum') ? `less than ${max}` : undefined
}
