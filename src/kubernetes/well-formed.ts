import type { Data, DataMap, Path } from '../core/data.js'
import { dig, isObject, type Json, type JsonObject, objectAt, textAt } from '../core/json.js'
import { type Location, type Problem, UserError } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import { isSecret } from './kinds.js'

export const QUOTE_IT = 'Put it in quotes, or pass it through "quote".'

type Flaw = Problem & { readonly path: Path }

/** Throws for what kubectl would refuse before it asks the server. No message quotes a value: it may be a secret. */
export function checkObject(value: Json, locate: (path: Path) => Location): JsonObject {
  if (!isObject(value)) {
    const hint = `Each document needs "apiVersion", "kind" and "metadata.name". Keep other files out of the set's folder.`
    const message = `The document is ${nameType(value)}, not a Kubernetes object`
    throw new UserError(message, { at: locate([]), hint, code: 'not-an-object' })
  }
  const generated = dig(value, 'metadata', 'generateName') && !dig(value, 'metadata', 'name')
  const name = ['metadata', generated ? 'generateName' : 'name']
  const flaw =
    requiredText(value, ['apiVersion']) ??
    requiredText(value, ['kind']) ??
    requiredText(value, name) ??
    pathSegment(value, name) ??
    pathSegment(value, ['metadata', 'namespace']) ??
    textMap(value, ['metadata', 'labels']) ??
    textMap(value, ['metadata', 'annotations']) ??
    (isSecret(value) ? (textMap(value, ['data']) ?? textMap(value, ['stringData'])) : undefined)
  if (flaw !== undefined) throw new UserError(flaw.message, { at: locate(flaw.path), hint: flaw.hint, code: flaw.code })
  return value
}

function requiredText(object: JsonObject, path: string[]): Flaw | undefined {
  if ((dig(object, ...path) ?? '') !== '') return optionalText(object, path)
  const key = path.at(-1) ?? ''
  const near = Object.keys(objectAt(object, ...path.slice(0, -1))).find((other) => didYouMean(other, [key]))
  const hint = near === undefined ? undefined : `Did you mean "${key}" in place of "${near}"?`
  const message = `The document is not a Kubernetes object: it has no "${path.join('.')}"`
  return { path, message, hint, code: 'not-an-object' }
}

function optionalText(object: JsonObject, path: string[]): Flaw | undefined {
  const value = dig(object, ...path) ?? ''
  if (typeof value === 'string') return undefined
  return { path, message: `"${path.join('.')}" must be text, but YAML reads it as ${nameType(value)}`, hint: QUOTE_IT }
}

function pathSegment(object: JsonObject, path: string[]): Flaw | undefined {
  if (!/^\.\.?$|[/%]/.test(textAt(object, ...path) ?? '')) return optionalText(object, path)
  return { path, message: `"${path.join('.')}" may not be "." or "..", nor hold "/" or "%"` }
}

function textMap(object: JsonObject, path: string[]): Flaw | undefined {
  const map = dig(object, ...path) ?? {}
  if (!isObject(map)) return { path, message: `"${path.join('.')}" must be a map, but it is ${nameType(map)}` }
  const key = Object.keys(map).find((each) => typeof (map[each] ?? '') !== 'string')
  return key === undefined ? undefined : optionalText(object, [...path, key])
}

function nameType(value: Json): string {
  if (value === null) return 'empty'
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map'
  return typeof value === 'string' ? 'plain text' : typeof value === 'boolean' ? 'a boolean' : 'a number'
}

/** For kubectl, anything with an `items` list is a list, whatever its kind. */
export function openLists(data: Data, path: Path = []): { data: Data; path: Path }[] {
  if (!(data instanceof Map)) return [{ data, path }]
  const items = data.get('items') ?? (data.get('kind') === 'List' ? [] : undefined)
  if (!Array.isArray(items)) return [{ data, path }]
  // The items of a SecretList need not say that they are Secrets.
  const type: DataMap = new Map([
    ['apiVersion', data.get('apiVersion') ?? null],
    ['kind', String(data.get('kind') ?? '').replace(/List$/, '')],
  ])
  const typed = (item: Data): Data =>
    item instanceof Map && !item.has('kind') && !item.has('apiVersion') ? new Map([...type, ...item]) : item
  return items.flatMap((item, index) => openLists(typed(item), [...path, 'items', index]))
}
