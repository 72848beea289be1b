import type { Data, Path } from './data.js'

/**
 * A Kubernetes object or a part of one. Read it with `own` or `dig`: keys are users' text. An integer that a number
 * cannot hold exactly is a `bigint`, so text comes from `parseJson` and goes to `stringifyJson`.
 */
export type Json = null | boolean | number | bigint | string | Json[] | JsonObject
export interface JsonObject {
  [key: string]: Json
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function own(value: Json | undefined, key: string | number): Json | undefined {
  if (typeof key === 'number') return Array.isArray(value) ? value[key] : undefined
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined
}

export function dig(value: Json | undefined, ...path: Path): Json | undefined {
  return path.reduce(own, value)
}

export function textAt(value: Json | undefined, ...path: Path): string | undefined {
  const found = dig(value, ...path)
  return typeof found === 'string' ? found : undefined
}

export function numberAt(value: Json | undefined, ...path: Path): number | undefined {
  const found = dig(value, ...path)
  return typeof found === 'number' ? found : undefined
}

export function listAt(value: Json | undefined, ...path: Path): Json[] {
  const found = dig(value, ...path)
  return Array.isArray(found) ? found : []
}

export function objectAt(value: Json | undefined, ...path: Path): JsonObject {
  const found = dig(value, ...path)
  return isObject(found) ? found : {}
}

/** The items of a list or the fields of a map, each with its step in a path. A scalar has none. */
export function childrenOf(value: Json): [step: string | number, child: Json][] {
  return Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : []
}

export function mapValues(object: JsonObject, change: (value: Json, key: string) => Json): JsonObject {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
}

export function without(object: JsonObject, ...keys: string[]): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)))
}

export function toJson(data: Data): Json {
  if (Array.isArray(data)) return data.map(toJson)
  if (data instanceof Map) return Object.fromEntries(Array.from(data, ([key, value]) => [key, toJson(value)]))
  return typeof data === 'bigint' || typeof data === 'number' ? exactNumber(data) : data
}

/** The API server keeps an integer exactly if it fits 64 bits, and as a float otherwise. */
function exactNumber(value: number | bigint): number | bigint {
  if (typeof value === 'number' && !Number.isInteger(value)) return value
  const integer = BigInt(value)
  return Number.isSafeInteger(Number(integer)) || BigInt.asIntN(64, integer) !== integer ? Number(value) : integer
}

/** `"id": 1234567890123456789`, or a text that looks like it. */
const MAY_HOLD_LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,\]}]/
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
/** Marks a large integer's digits while they pass through the built-in JSON functions as a string. */
const INTEGER_MARK = `integer-${Math.random().toString(36).slice(2)}:`

/** `JSON.parse`, with every digit of a large integer. */
export function parseJson(text: string): Json {
  if (!MAY_HOLD_LONG_INTEGER.test(text)) return JSON.parse(text) as Json
  const marked = text.replace(TEXT_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) ? `"${INTEGER_MARK}${token}"` : token,
  )
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(INTEGER_MARK)
      ? exactNumber(BigInt(value.slice(INTEGER_MARK.length)))
      : value,
  ) as Json
}

/** Undefined for a text that is not JSON. */
export function tryParseJson(text: string): Json | undefined {
  try {
    return parseJson(text)
  } catch {
    return undefined
  }
}

/** `JSON.stringify`, with every digit of a large integer. An undefined field becomes null. */
export function stringifyJson(value: unknown, indent?: number): string {
  const mark = (_: string, field: unknown): unknown =>
    typeof field === 'bigint' ? `${INTEGER_MARK}${field}` : (field ?? null)
  return JSON.stringify(value, mark, indent).replace(new RegExp(`"${INTEGER_MARK}(-?\\d+)"`, 'g'), '$1')
}

/** JSON with sorted keys: equal values give equal text. */
export function canonical(value: Json | undefined): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`
  if (typeof value === 'bigint') return String(value)
  if (!isObject(value)) return JSON.stringify(value ?? null)
  const fields = Object.keys(value).sort()
  return `{${fields.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`).join(',')}}`
}

/** Whether both have the same `canonical` text, without making it. */
export function isEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isEqual(item, b[i]))
  if (!isObject(a) || !isObject(b)) return canonical(a) === canonical(b)
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
}

/** One line that is the same value as JSON and as YAML, with every digit of a large integer. */
export function toJsonText(value: Data | Json): string {
  if (typeof value === 'bigint') return String(value)
  if (Array.isArray(value)) return `[${value.map(toJsonText).join(', ')}]`
  if (typeof value === 'object' && value !== null) {
    const fields: [string, Data | Json][] = value instanceof Map ? [...value] : Object.entries(value)
    return `{${fields.map(([key, field]) => `${toJsonText(key)}: ${toJsonText(field)}`).join(', ')}}`
  }
  // YAML refuses these, or takes them for line breaks.
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Every key and every scalar, as text. */
export function* textsIn(value: Json): Generator<string> {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') yield String(value)
  else if (Array.isArray(value)) for (const item of value) yield* textsIn(item)
  else if (isObject(value)) for (const field of Object.entries(value)) yield* textsIn(field)
}

/** The shortest paths at which two values differ. Lists of different lengths differ as a whole. */
export function differingPaths(one: Json | undefined, other: Json | undefined, path: Path = []): Path[] {
  if (isObject(one) && isObject(other)) {
    const keys = new Set([...Object.keys(one), ...Object.keys(other)])
    return [...keys].flatMap((key) => differingPaths(own(one, key), own(other, key), [...path, key]))
  }
  if (Array.isArray(one) && Array.isArray(other) && one.length === other.length) {
    return one.flatMap((item, index) => differingPaths(item, other[index], [...path, index]))
  }
  return one === other ? [] : [path]
}

/** A copy of `object` with `value` at `path`, or without that key. A path that leads nowhere changes nothing. */
export function replaceAt(object: JsonObject, path: Path, value: Json | undefined): JsonObject {
  const replace = (holder: Json | undefined, [step, ...rest]: Path): Json | undefined => {
    if (step === undefined) return value
    if (Array.isArray(holder))
      return holder.map((item, index) => (index === step ? (replace(item, rest) ?? null) : item))
    if (!isObject(holder)) return holder
    const entries = Object.entries({ ...holder, [step]: replace(own(holder, step), rest) })
    return Object.fromEntries(entries.filter(([, field]) => field !== undefined)) as JsonObject
  }
  return objectAt(replace(object, path))
}
