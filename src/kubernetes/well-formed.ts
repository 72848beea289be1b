import type { Path } from '../core/data.js'
import { dig, isObject, type Json, type JsonObject, objectAt, textAt } from '../core/json.js'
import { type Location, UserError } from '../core/problems.js'
import { didYouMean } from '../core/suggest.js'
import { isSecret } from './kinds.js'

export const QUOTE_IT = 'Put it in quotes, or pass it through "quote".'

interface Flaw {
  readonly path: Path
  readonly message: string
  readonly hint?: string
}

/** Throws for what kubectl would refuse before it asks the server. No message quotes a value: it may be a secret. */
export function checkObject(value: Json, locate: (path: Path) => Location): JsonObject {
  if (!isObject(value)) {
    const hint = `Each document needs "apiVersion", "kind" and "metadata.name". Keep other files out of the set's folder.`
    throw new UserError(`The document is ${nameType(value)}, not a Kubernetes object`, { at: locate([]), hint })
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
  if (flaw !== undefined) throw new UserError(flaw.message, { at: locate(flaw.path), hint: flaw.hint })
  return value
}

function requiredText(object: JsonObject, path: string[]): Flaw | undefined {
  if ((dig(object, ...path) ?? '') !== '') return optionalText(object, path)
  const key = path.at(-1) ?? ''
  const near = Object.keys(objectAt(object, ...path.slice(0, -1))).find((other) => didYouMean(other, [key]))
  const hint = near === undefined ? undefined : `Did you mean "${key}" in place of "${near}"?`
  return { path, message: `The document is not a Kubernetes object: it has no "${path.join('.')}"`, hint }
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
